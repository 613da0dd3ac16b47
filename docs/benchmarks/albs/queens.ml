let rec safe column distance = function
  | [] -> true
  | other :: rest ->
      other <> column && other <> column + distance && other <> column - distance
      && safe column (distance + 1) rest

let rec solutions size left placed =
  let rec from column count =
    if column = size then count
    else if safe column 1 placed then from (column + 1) (count + solutions size (left - 1) (column :: placed))
    else from (column + 1) count
  in
  if left = 0 then 1 else from 0 0

let () =
  let size = int_of_string Sys.argv.(1) in
  Printf.printf "%d\n" (solutions size size [])
