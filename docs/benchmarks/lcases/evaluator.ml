type expr =
  | Literal of int
  | Argument
  | Add of expr * expr
  | Subtract of expr * expr
  | Divide of expr * expr
  | Below of expr * expr
  | Choose of expr * expr * expr
  | Recur of expr

let ( let* ) = Result.bind

let rec eval body n = function
  | Literal k -> Ok k
  | Argument -> Ok n
  | Add (l, r) ->
      let* a = eval body n l in
      let* b = eval body n r in
      Ok (a + b)
  | Subtract (l, r) ->
      let* a = eval body n l in
      let* b = eval body n r in
      Ok (a - b)
  | Divide (l, r) ->
      let* a = eval body n l in
      let* b = eval body n r in
      if b = 0 then Error "division by zero" else Ok (a / b)
  | Below (l, r) ->
      let* a = eval body n l in
      let* b = eval body n r in
      Ok (if a < b then 1 else 0)
  | Choose (test, yes, no) ->
      let* t = eval body n test in
      eval body n (if t = 0 then no else yes)
  | Recur e ->
      let* a = eval body n e in
      eval body a body

let back k = Recur (Subtract (Argument, Literal k))
let fib = Choose (Below (Argument, Literal 2), Divide (Argument, Literal 1), Add (back 1, back 2))
let () = print_endline (match eval fib (read_int ()) fib with Ok n -> string_of_int n | Error message -> message)
