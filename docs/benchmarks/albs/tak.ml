let rec tak (x : int) y z = if y >= x then z else tak (tak (x - 1) y z) (tak (y - 1) z x) (tak (z - 1) x y)

let () =
  let size = int_of_string Sys.argv.(1) in
  Printf.printf "%d\n" (tak (3 * size) (2 * size) size)
