<?xml version="1.0" encoding="UTF-8"?>
<!-- A row has up to 13 letters, each the key of a brick. A dot leaves a gap. -->
<prism>
	<bricks>
		<brick key="r" color="FF4D7E" points="60" />
		<brick key="o" color="FF9447" points="50" />
		<brick key="y" color="FFD84D" points="40" />
		<brick key="g" color="45E39A" points="30" />
		<brick key="b" color="38B8FF" points="20" />
		<brick key="v" color="9B6BFF" points="10" />
		<brick key="S" color="B8C2DE" points="100" strength="2" />
		<brick key="W" color="1FD6D0" points="50" capsule="yes" />
	</bricks>
	<levels>
		<level name="Spectrum" speed="4.2">
			<row>....rrrrr....</row>
			<row>...ooooooo...</row>
			<row>..yyyyyyyyy..</row>
			<row>.gggWgggWggg.</row>
			<row>bbbbb...bbbbb</row>
			<row>vvvv.....vvvv</row>
		</level>
		<level name="Gemstone" speed="4.8">
			<row>...SbbbbbS...</row>
			<row>..bbvvvvvbb..</row>
			<row>.SbvvrWrvvbS.</row>
			<row>..bbvrrrvbb..</row>
			<row>...bbvrvbb...</row>
			<row>....bbvbb....</row>
			<row>.....bWb.....</row>
			<row>......S......</row>
		</level>
		<level name="Citadel" speed="5.4">
			<row>r.r..y.y..r.r</row>
			<row>rrr..yyy..rrr</row>
			<row>oWo..yWy..oWo</row>
			<row>ooooooooooooo</row>
			<row>ggggggggggggg</row>
			<row>bbbbb...bbbbb</row>
			<row>SSSSS...SSSSS</row>
		</level>
	</levels>
</prism>
