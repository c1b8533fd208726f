// Each chapter is a cue point. Its time is in seconds of the film, and its picture is media/<name>.jpg.
var chapters:Array = [
	{name:"dawn", time:0, hour:"5:40 am", heading:"First light",
		caption:"The lamp goes out as the sun clears the water. One boat is already under sail, bound for the far bank."},
	{name:"noon", time:5, hour:"12:15 pm", heading:"The gannets",
		caption:"At midday the birds that named the point come in from the sea, in a loose line above the cliff."},
	{name:"dusk", time:10.5, hour:"8:25 pm", heading:"Homeward",
		caption:"The wind drops with the sun. The boat has just enough of it left to reach the shelter of the rocks."},
	{name:"night", time:15, hour:"11:00 pm", heading:"The night watch",
		caption:"The lamp turns until morning. Far out at sea, a ship counts its flashes and knows where it is."}
];
