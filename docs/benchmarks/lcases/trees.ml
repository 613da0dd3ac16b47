type tree = Leaf | Node of tree * int * tree

let rec grow depth label =
  if depth = 0 then Leaf else Node (grow (depth - 1) (2 * label), label, grow (depth - 1) ((2 * label) + 1))

let rec total = function Leaf -> 0 | Node (l, label, r) -> total l + label + total r

let rec repeat left depth sum =
  if left = 0 then sum else repeat (left - 1) depth ((sum + total (grow depth left)) mod 1000003)

let rec depths depth deepest sum =
  if depth > deepest then sum else depths (depth + 4) deepest (repeat (1 lsl (deepest - depth + 4)) depth sum)

let () =
  let size = read_int () in
  let lasting = grow size 1 in
  let sum = depths 4 size 0 in
  Printf.printf "%d\n" (sum + total lasting)
