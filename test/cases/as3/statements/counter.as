private var count:int;
private function next():void { ch = String(++count); }
