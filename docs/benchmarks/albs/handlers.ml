let rec nest depth handlers =
  if depth = 0 then 1
  else
    let inner = nest (depth - 1) ((fun n -> ((3 * n) + depth) mod 1000003) :: handlers) in
    List.hd handlers inner

let rec rounds left total =
  if left = 0 then total else rounds (left - 1) (nest 40 [ (fun n -> (n + total) mod 1000003) ])

let () =
  let size = int_of_string Sys.argv.(1) in
  Printf.printf "%d\n" (rounds size 0)
