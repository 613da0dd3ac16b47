let rec globals n env = if n = 0 then env else globals (n - 1) (n :: env)

let rec evaluate depth env =
  match env with
  | first :: _ :: third :: _ ->
      if depth = 0 then first + third
      else
        let left = evaluate (depth - 1) ((first + 1) :: env) in
        (left + evaluate (depth - 1) ((left mod 100) :: env)) mod 1000003
  | _ -> failwith "too few bindings"

let () =
  let size = int_of_string Sys.argv.(1) in
  Printf.printf "%d\n" (evaluate size (globals 300 []))
