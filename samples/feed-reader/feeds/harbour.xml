<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <channel>
    <title>Harbour News</title>
    <item minutes="4">
      <title>Ferry timetable for the winter</title>
      <dc:creator>Harbour office</dc:creator>
      <category>boats</category>
    </item>
    <item minutes="12">
      <title>Fish &amp; chips: a history</title>
      <dc:creator>Town archive</dc:creator>
      <category>food</category>
      <category>history</category>
    </item>
    <item minutes="9">
      <title><![CDATA[The lighthouse <finally> reopens]]></title>
      <dc:creator>Harbour office</dc:creator>
      <category>history</category>
    </item>
  </channel>
</rss>
