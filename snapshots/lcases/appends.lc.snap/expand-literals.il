; after expand-literals, language lcases-constructed, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data ListOf<Int>s (case empty_l) (case non_empty_l long (data ListOf<Int>s)))

  (function ruler ((subject.1 long)) (data ListOf<Int>s)
    (if (primitive %int_eq subject.1 0L)
      (construct ListOf<Int>s empty_l)
      (call %append<Int>
        (call %append<Int> (call ruler (primitive %int_sub @5:18 subject.1 1L))
          (construct ListOf<Int>s non_empty_l subject.1 (construct ListOf<Int>s empty_l)))
        (call ruler (primitive %int_sub @5:39 subject.1 1L)))))

  (function main () (data EmptyVal)
    (apply (call print<Int> (call length<Int> (call ruler 3L)))))

  (function program-start () int
    (block
      (let (result.1 (data EmptyVal)) (call main))
      0))

  ; library code
  (function %append<Int> ((subject.1 (data ListOf<Int>s)) (back.1 (data ListOf<Int>s)))
    (data ListOf<Int>s)
    (match subject.1
      (case empty_l () back.1)
      (case non_empty_l ((x.1 long) (rest.1 (data ListOf<Int>s)))
        (construct ListOf<Int>s non_empty_l x.1 (call %append<Int> rest.1 back.1)))))

  (function print<Int> ((x.1 long)) (fn () (data EmptyVal))
    (call print_line (call to_string<Int> x.1)))

  (function length<Int> ((l.1 (data ListOf<Int>s))) long
    (block
      (letrec
        (define (count.1 (fn ((data ListOf<Int>s) long) long))
          (lambda ((subject.1 (data ListOf<Int>s)) (n.1 long)) long
            (match subject.1
              (case empty_l () n.1)
              (case non_empty_l ((item.1 long) (rest.1 (data ListOf<Int>s)))
                (apply count.1 rest.1 (primitive %plus n.1 1L)))))))
      (apply count.1 l.1 0L)))

  (function print_line ((s.1 (data String))) (fn () (data EmptyVal))
    (lambda () (data EmptyVal) (primitive %put_line s.1)))

  (function to_string<Int> ((n.1 long)) (data String)
    (call %write_int n.1 (construct String empty_l)))

  (function %write_int ((n.1 long) (rest.1 (data String))) (data String)
    (if (primitive %int_lt n.1 0L)
      (construct String non_empty_l 45 (call %write_digits n.1 rest.1))
      (call %write_digits (primitive %minus 0L n.1) rest.1)))

  (function %write_digits ((n.1 long) (rest.1 (data String))) (data String)
    (block
      (let (text.1 (data String))
        (construct String non_empty_l
          (primitive %int_to_char (primitive %minus 48L (primitive %remainder n.1 10L))) rest.1))
      (let (more.1 long) (primitive %quotient n.1 10L))
      (if (primitive %int_eq more.1 0L) text.1 (call %write_digits more.1 text.1)))))
