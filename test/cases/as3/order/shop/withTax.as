package shop { public function withTax(net:int, rate:Number = 0.5):int { return net * (1 + rate) - discount; } }
