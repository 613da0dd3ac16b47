let rec leaves depth next =
  if depth < 2 then next 1
  else leaves (depth - 1) (fun left -> leaves (depth - 2) (fun right -> next ((left + right) mod 1000003)))

let () =
  let size = int_of_string Sys.argv.(1) in
  Printf.printf "%d\n" (leaves size Fun.id)
