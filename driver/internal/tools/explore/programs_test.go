package explore

const adder = `{int : {int : int}} adder = step [
    {int : int} add = n [ rtn n * 3 + step; ]
    rtn add;
]
print listGet [adder 1, adder 10] (listLength input) 5;
`

// collatz has a loop, two ways round it and one way out.
const collatz = `{int, int : int} collatz = n, steps [
    if n <= 1 [ rtn steps; ]
    if n % 2 == 0 [ rtn collatz (n / 2) (steps + 1); ]
    rtn collatz (3 * n + 1) (steps + 1);
]
print collatz (listLength input) 0;
print collatz 27 1;
`

const counter = `def counter(step) {
  var total = 0
  def next() { total = total + step * 3 }
  next
}
var tick = call counter(2)
call println(call tick())
`

const scaler = `scale()by : Int x Int => Int
  = (n, k) => n * 3 + k

main : IO
  = get_line ;> line => print(scale(length(line))by(2))
`

// tripler is a dump whose variables are not numbered as the printer would.
const tripler = `; after find-known-calls, language known-calls, source albs, format 1
(program
  (function triple ((n.7 int) (n.8 int)) int (int+ (int* n.7 3) n.8))
  (function program-start () int (call triple (list-length (read-text)) 2)))
`
