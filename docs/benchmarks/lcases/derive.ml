type term = Number of int | Variable | Sum of term * term | Product of term * term | Power of term * int

let plus a b =
  match (a, b) with
  | Number a, Number b -> Number (a + b)
  | Number 0, other | other, Number 0 -> other
  | _ -> Sum (a, b)

let rec times a b =
  match (a, b) with
  | Number a, Number b -> Number (a * b)
  | Number 0, _ | _, Number 0 -> Number 0
  | Number 1, other | other, Number 1 -> other
  | Number a, Product (Number b, c) -> Product (Number (a * b), c)
  | _, Number _ -> times b a
  | _ -> Product (a, b)

let raised base = function 0 -> Number 1 | 1 -> base | n -> Power (base, n)

let rec derive = function
  | Number _ -> Number 0
  | Variable -> Number 1
  | Sum (a, b) -> plus (derive a) (derive b)
  | Product (a, b) -> plus (times (derive a) b) (times a (derive b))
  | Power (a, n) -> times (times (Number n) (raised a (n - 1))) (derive a)

let rec nth n term = if n = 0 then term else nth (n - 1) (derive term)

let rec weight = function
  | Number n -> n mod 7
  | Variable -> 1
  | Sum (a, b) | Product (a, b) -> 1 + weight a + weight b
  | Power (a, _) -> 1 + weight a

let formula k =
  Product (Power (Sum (Product (Variable, Variable), Number k), 5), Power (Sum (Power (Variable, 3), Variable), 4))

let rec rounds left total = if left = 0 then total else rounds (left - 1) (total + weight (nth 6 (formula left)))
let () = Printf.printf "%d\n" (rounds (read_int ()) 0)
