package shop { public interface IPriced { function get price():Number; } }
