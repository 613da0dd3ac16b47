let rec written depth n =
  if depth = 0 then string_of_int n
  else "(" ^ written (depth - 1) (n + 1) ^ " plus " ^ written (depth - 1) (2 * n) ^ ")"

let rec rounds left total =
  if left = 0 then total else rounds (left - 1) ((total + String.length (written 6 left)) mod 1000003)

let () = Printf.printf "%d\n" (rounds (read_int ()) 0)
