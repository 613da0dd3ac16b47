; after select-layouts, language core, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data ListOf<Int>s (case empty_l) (case non_empty_l long (data ListOf<Int>s)))

  (function ruler ((subject.1 long)) (data ListOf<Int>s)
    (if (long= subject.1 0L)
      (construct ListOf<Int>s empty_l)
      (call %append<Int>
        (call %append<Int>
          (call ruler
            (block
              (check (long-fits subject.1 1L) (fail @5:18 "integer overflow: an Int has 64 bits"))
              (long- subject.1 1L)))
          (construct ListOf<Int>s non_empty_l subject.1 (construct ListOf<Int>s empty_l)))
        (call ruler
          (block
            (check (long-fits subject.1 1L) (fail @5:39 "integer overflow: an Int has 64 bits"))
            (long- subject.1 1L))))))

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
                (apply count.1 rest.1 (long+ n.1 1L)))))))
      (apply count.1 l.1 0L)))

  (function print_line ((s.1 (data String))) (fn () (data EmptyVal))
    (lambda () (data EmptyVal) (call %put_line s.1)))

  (function to_string<Int> ((n.1 long)) (data String)
    (call %write_int n.1 (construct String empty_l)))

  (function %write_int ((n.1 long) (rest.1 (data String))) (data String)
    (if (long< n.1 0L)
      (construct String non_empty_l 45 (call %write_digits n.1 rest.1))
      (call %write_digits (long- 0L n.1) rest.1)))

  (function %write_digits ((n.1 long) (rest.1 (data String))) (data String)
    (block
      (let (text.1 (data String))
        (construct String non_empty_l (long->int (long- 48L (long% n.1 10L))) rest.1))
      (let (more.1 long) (long/ n.1 10L))
      (if (long= more.1 0L) text.1 (call %write_digits more.1 text.1))))

  (function %put_line ((text.1 (data String))) (data EmptyVal)
    (block
      (do (write-text (call encode-utf8 text.1 (text ""))))
      (do (write-byte 10b))
      (construct EmptyVal empty_val)))

  (function encode-utf8 ((text.1 (data String)) (done.1 (list byte))) (list byte)
    (match text.1
      (case empty_l () done.1)
      (case non_empty_l ((code.1 int) (rest.1 (data String)))
        (call encode-utf8 rest.1
          (if (int< code.1 128)
            (list-push-back done.1 (int->byte code.1))
            (call push-sequence done.1 code.1 192 32))))))

  (function push-sequence ((done.1 (list byte)) (code.1 int) (marker.1 int) (limit.1 int))
    (list byte)
    (block
      (let (high.1 int) (int/ code.1 64))
      (list-push-back
        (if (int< high.1 limit.1)
          (list-push-back done.1 (int->byte (int+ marker.1 high.1)))
          (call push-sequence done.1 high.1 (int+ marker.1 limit.1) (int/ limit.1 2)))
        (int->byte (int+ 128 (int% code.1 64)))))))
