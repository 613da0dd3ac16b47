let extend weight value above =
  let row = Array.make (Array.length above) 0 in
  for room = 0 to Array.length above - 1 do
    let without = above.(room) in
    row.(room) <-
      (if room >= weight && above.(room - weight) + value > without then above.(room - weight) + value else without)
  done;
  row

let rec items count seed best =
  if count = 0 then best
  else items (count - 1) (((seed * 1103) + 12345) mod 1000003) (extend ((seed mod 300) + 20) (seed mod 997) best)

let () = Printf.printf "%d\n" (items (int_of_string Sys.argv.(1)) 1 (Array.make 5001 0)).(5000)
