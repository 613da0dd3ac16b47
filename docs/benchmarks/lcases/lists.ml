let rec zip_with f xs ys = match (xs, ys) with x :: xs, y :: ys -> f x y :: zip_with f xs ys | _ -> []

let one_round numbers factor =
  let scaled = List.map (fun n -> (n * factor) + 1) numbers in
  let joined = List.filter (fun n -> n mod 3 <> 0) scaled @ numbers in
  List.fold_left ( + ) 0 (zip_with ( * ) joined scaled)

let rec rounds left numbers total =
  if left = 0 then total else rounds (left - 1) numbers ((total + one_round numbers (left mod 100)) mod 1000003)

let () = Printf.printf "%d\n" (rounds (read_int ()) (List.init 1000 succ) 0)
