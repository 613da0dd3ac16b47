type 'a rolling = int -> 'a * int

let ( let* ) (m : 'a rolling) (f : 'a -> 'b rolling) : 'b rolling =
 fun seed ->
  let a, seed = m seed in
  f a seed

let give a : 'a rolling = fun seed -> (a, seed)
let roll sides : int rolling = fun seed -> ((seed mod sides) + 1, seed * 48271 mod 2147483647)

type expr = Literal of int | Die of int | Add of expr * expr | Best of expr * expr

let rec eval = function
  | Literal k -> give k
  | Die sides -> roll sides
  | Add (l, r) ->
      let* a = eval l in
      let* b = eval r in
      give (a + b)
  | Best (l, r) ->
      let* a = eval l in
      let* b = eval r in
      give (Int.max a b)

let rec game depth =
  if depth = 0 then Add (Die 6, Literal 1) else Best (Add (game (depth - 1), Die 20), game (depth - 1))

let rec rounds left expr total =
  if left = 0 then give total
  else
    let* score = eval expr in
    rounds (left - 1) expr (total + score)

let () = Printf.printf "%d\n" (fst (rounds (read_int ()) (game 8) 0 1))
