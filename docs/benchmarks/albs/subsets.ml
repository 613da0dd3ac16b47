let rec search next sum chosen =
  if next = 0 then match chosen with last :: _ when sum mod 50 = 0 -> List.length chosen + last | _ -> 0
  else (search (next - 1) (sum + next) (next :: chosen) + search (next - 1) sum chosen) mod 1000003

let () =
  let size = int_of_string Sys.argv.(1) in
  Printf.printf "%d\n" (search size 0 [])
