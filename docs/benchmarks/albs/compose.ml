let compose first second =
  let both n = second (first n) in
  both

let rec chain length =
  let step n = (n / 2) + length in
  if length = 1 then step else compose (chain (length - 1)) step

let rec rounds f left total = if left = 0 then total else rounds f (left - 1) ((total + f left) mod 1000003)

let () =
  let size = int_of_string Sys.argv.(1) in
  Printf.printf "%d\n" (rounds (chain 100) size 0)
