(* A loop over local references keeps the floats unboxed, which a recursive function would not. *)
let stays cx cy =
  let x = ref 0.0 and y = ref 0.0 and steps = ref 200 in
  while !steps > 0 && (!x *. !x) +. (!y *. !y) <= 4.0 do
    let next = (!x *. !x) -. (!y *. !y) +. cx in
    y := (2.0 *. !x *. !y) +. cy;
    x := next;
    decr steps
  done;
  !steps = 0

let () =
  let size = int_of_string Sys.argv.(1) in
  let count = ref 0 in
  for row = 0 to size - 1 do
    for column = 0 to size - 1 do
      let cx = (2.5 *. float column /. float size) -. 2.0 in
      let cy = (2.5 *. float row /. float size) -. 1.25 in
      if stays cx cy then incr count
    done
  done;
  Printf.printf "%d\n" (!count / (size * size / 100))
