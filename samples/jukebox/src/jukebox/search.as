// The search of the catalogue, through Flash Remoting.
var catalogue = gateway.getService("jukebox.catalogue", this);

function setUpSearch() {
	setUpButton(search_pb, "Search", 84, "findSongs");
	setUpButton(add_pb, "Add to playlist", 120, "addSelected");
	results_lb.setSize(360, 160);
	results_lb.setSelectMultiple(true);
	results_lb.setAutoHideScrollBar(true);

	var enterListener = new Object();
	enterListener.onKeyDown = function () {
		if (Key.getCode() == Key.ENTER && Selection.getFocus() == "_level0.query_txt") {
			findSongs();
		}
	};
	Key.addListener(enterListener);

	findSongs();
}

function findSongs() {
	found_txt.text = "Searching\u2026";
	catalogue.search(query_txt.text);
}

function search_Result(records) {
	var count = records.getLength();
	DataGlue.bindFormatStrings(results_lb, records, "#title#  \u00B7  #genre#");
	results_lb.setSelectedIndex(0);
	found_txt.text = count == 1 ? "1 song found" : count + " songs found";
}

function search_Status(fault) {
	found_txt.text = "The catalogue does not answer.";
}

function addSelected() {
	var items = results_lb.getSelectedItems();
	for (var i = 0; i < items.length; i++) {
		playlist.add(items[i].data);
	}
}
