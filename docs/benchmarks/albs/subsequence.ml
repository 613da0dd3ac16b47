let rec letters count seed =
  if count = 0 then [] else (seed mod 4) :: letters (count - 1) (((seed * 1103) + 12345) mod 1000003)

let larger (a : int) b = if a > b then a else b

let rec row (x : int) ys above diagonal left =
  match (ys, above) with
  | y :: ys, up :: above ->
      let here = if x = y then diagonal + 1 else larger left up in
      here :: row x ys above up here
  | _ -> []

let () =
  let size = int_of_string Sys.argv.(1) in
  let ys = letters size 2 in
  let last = List.fold_left (fun above x -> row x ys above 0 0) (List.init size (fun _ -> 0)) (letters size 1) in
  Printf.printf "%d\n" (List.nth last (size - 1))
