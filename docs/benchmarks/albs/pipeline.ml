let rec rounds left numbers total =
  if left = 0 then total
  else
    let factor = (left mod 100) + 1 in
    let sum =
      numbers
      |> List.map (fun n -> (n * factor) + 1)
      |> List.filter (fun n -> (n + factor) mod 3 <> 0)
      |> List.map (fun n -> (n / 2) + factor)
      |> List.fold_left ( + ) total
    in
    rounds (left - 1) numbers (sum mod 1000003)

let () = Printf.printf "%d\n" (rounds (int_of_string Sys.argv.(1)) (List.init 1000 succ) 0)
