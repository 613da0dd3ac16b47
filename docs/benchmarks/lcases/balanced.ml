type colour = Red | Black
type tree = Leaf | Node of colour * tree * int * tree

let balance colour l key r =
  match (colour, l, key, r) with
  | Black, Node (Red, Node (Red, a, i, b), j, c), k, d
  | Black, Node (Red, a, i, Node (Red, b, j, c)), k, d
  | Black, a, i, Node (Red, Node (Red, b, j, c), k, d)
  | Black, a, i, Node (Red, b, j, Node (Red, c, k, d)) ->
      Node (Red, Node (Black, a, i, b), j, Node (Black, c, k, d))
  | _ -> Node (colour, l, key, r)

let rec descend fresh = function
  | Leaf -> Node (Red, Leaf, fresh, Leaf)
  | Node (colour, l, key, r) as tree ->
      if fresh < key then balance colour (descend fresh l) key r
      else if fresh > key then balance colour l key (descend fresh r)
      else tree

let blacken = function Leaf -> Leaf | Node (_, l, key, r) -> Node (Black, l, key, r)

let rec has tree wanted =
  match tree with
  | Leaf -> false
  | Node (_, l, key, r) -> if wanted < key then has l wanted else wanted = key || has r wanted

let next seed = seed * 48271 mod 2147483647

let rec build left seed tree =
  if left = 0 then tree else build (left - 1) (next seed) (blacken (descend (seed mod 1000000) tree))

let rec hits left seed tree count =
  if left = 0 then count
  else hits (left - 1) (next seed) tree (if has tree (seed mod 1000000) then count + 1 else count)

let () =
  let size = read_int () in
  Printf.printf "%d\n" (hits size 2 (build size 1 Leaf) 0)
