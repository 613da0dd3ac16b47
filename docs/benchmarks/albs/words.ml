let prose count seed =
  let seed = ref seed in
  String.init count (fun _ ->
      let letter = "etaoi ".[!seed mod 6] in
      seed := ((!seed * 1103) + 12345) mod 1000003;
      letter)

let split text = List.filter (fun word -> word <> "") (String.split_on_char ' ' text)

let reverse word =
  let last = String.length word - 1 in
  String.init (last + 1) (fun i -> word.[last - i])

let palindromes = List.fold_left (fun count word -> if word = reverse word then count + 1 else count) 0

let shout words =
  let text = Buffer.create 16 in
  List.iter
    (fun word ->
      Buffer.add_string text (String.uppercase_ascii (reverse word));
      Buffer.add_char text ' ')
    words;
  Buffer.contents text

let mix text hash = String.fold_left (fun hash c -> ((hash * 31) + Char.code c) mod 1000003) hash text

let rec rounds left hash =
  if left = 0 then hash
  else
    let words = split (prose 10000 left) in
    rounds (left - 1) (mix (shout words) (hash + palindromes words))

let () = Printf.printf "%d\n" (rounds (int_of_string Sys.argv.(1)) 0)
