let rec randoms count seed list =
  if count = 0 then list else randoms (count - 1) (((seed * 1103) + 12345) mod 1000003) (seed :: list)

let rec alternate = function x :: _ :: rest -> x :: alternate rest | short -> short

let rec merge (xs : int list) ys =
  match (xs, ys) with
  | [], rest | rest, [] -> rest
  | x :: xs', y :: ys' -> if x <= y then x :: merge xs' ys else y :: merge xs ys'

let rec sort = function
  | ([] | [ _ ]) as xs -> xs
  | _ :: rest as xs -> merge (sort (alternate xs)) (sort (alternate rest))

let mix hash n = ((hash * 31) + n) mod 1000003

let rec rounds left hash =
  if left = 0 then hash else rounds (left - 1) (List.fold_left mix hash (sort (randoms 10000 left [])))

let () = Printf.printf "%d\n" (rounds (int_of_string Sys.argv.(1)) 0)
