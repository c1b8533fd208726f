package shop { public var discount:int = 1; }
