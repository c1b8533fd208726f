package shop { public namespace stock = "urn:stock"; }
