; after remove-dead-code, language normal, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data ListOf<Int>s (case empty_l) (case non_empty_l long (data ListOf<Int>s)))

  (function ruler ((subject.1 long)) (data ListOf<Int>s)
    (block
      (let (equal.1 bool) (long= subject.1 0L))
      (if equal.1
        (construct ListOf<Int>s empty_l)
        (block
          (let (fits.1 bool) (long-fits subject.1 1L))
          (check fits.1 (fail @5:18 "integer overflow: an Int has 64 bits"))
          (let (difference.1 long) (long- subject.1 1L))
          (let (result.1 (data ListOf<Int>s)) (call ruler difference.1))
          (let (empty_l.1 (data ListOf<Int>s)) (construct ListOf<Int>s empty_l))
          (let (non_empty_l.1 (data ListOf<Int>s))
            (construct ListOf<Int>s non_empty_l subject.1 empty_l.1))
          (let (result.2 (data ListOf<Int>s)) (call %append<Int> result.1 non_empty_l.1))
          (let (fits.2 bool) (long-fits subject.1 1L))
          (check fits.2 (fail @5:39 "integer overflow: an Int has 64 bits"))
          (let (difference.2 long) (long- subject.1 1L))
          (let (result.3 (data ListOf<Int>s)) (call ruler difference.2))
          (call %append<Int> result.2 result.3)))))

  (function main () (data EmptyVal)
    (block
      (let (result.1 (data ListOf<Int>s)) (call ruler 3L))
      (let (result.2 long) (call length<Int> result.1))
      (let (result.3 (fn () (data EmptyVal))) (call print<Int> result.2))
      (apply result.3)))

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
        (block
          (let (result.1 (data ListOf<Int>s)) (call %append<Int> rest.1 back.1))
          (construct ListOf<Int>s non_empty_l x.1 result.1)))))

  (function print<Int> ((x.1 long)) (fn () (data EmptyVal))
    (block
      (let (result.1 (data String)) (call to_string<Int> x.1))
      (call print_line result.1)))

  (function length<Int>/count ((subject.1 (data ListOf<Int>s)) (n.1 long)) long
    (match subject.1
      (case empty_l () n.1)
      (case non_empty_l ((item.1 long) (rest.1 (data ListOf<Int>s)))
        (block
          (let (sum.1 long) (long+ n.1 1L))
          (call length<Int>/count rest.1 sum.1)))))

  (function length<Int> ((l.1 (data ListOf<Int>s))) long
    (call length<Int>/count l.1 0L))

  (function print_line ((s.1 (data String))) (fn () (data EmptyVal))
    (lambda () (data EmptyVal)
      (block
        (let (text.1 (list byte)) (text ""))
        (let (result.1 (list byte)) (call encode-utf8 s.1 text.1))
        (do (write-text result.1))
        (do (write-byte 10b))
        (construct EmptyVal empty_val))))

  (function to_string<Int> ((n.1 long)) (data String)
    (block
      (let (empty_l.1 (data String)) (construct String empty_l))
      (call %write_int n.1 empty_l.1)))

  (function %write_int ((n.1 long) (rest.1 (data String))) (data String)
    (block
      (let (less.1 bool) (long< n.1 0L))
      (if less.1
        (block
          (let (result.1 (data String)) (call %write_digits n.1 rest.1))
          (construct String non_empty_l 45 result.1))
        (block
          (let (difference.1 long) (long- 0L n.1))
          (call %write_digits difference.1 rest.1)))))

  (function %write_digits ((n.1 long) (rest.1 (data String))) (data String)
    (block
      (let (remainder.1 long) (long% n.1 10L))
      (let (difference.1 long) (long- 48L remainder.1))
      (let (converted.1 int) (long->int difference.1))
      (let (text.1 (data String)) (construct String non_empty_l converted.1 rest.1))
      (let (more.1 long) (long/ n.1 10L))
      (let (equal.1 bool) (long= more.1 0L))
      (if equal.1 text.1 (call %write_digits more.1 text.1))))

  (function encode-utf8 ((text.1 (data String)) (done.1 (list byte))) (list byte)
    (match text.1
      (case empty_l () done.1)
      (case non_empty_l ((code.1 int) (rest.1 (data String)))
        (block
          (let (less.1 bool) (int< code.1 128))
          (let (chosen.1 (list byte))
            (if less.1
              (block
                (let (converted.1 byte) (int->byte code.1))
                (list-push-back done.1 converted.1))
              (call push-sequence done.1 code.1 192 32)))
          (call encode-utf8 rest.1 chosen.1)))))

  (function push-sequence ((done.1 (list byte)) (code.1 int) (marker.1 int) (limit.1 int))
    (list byte)
    (block
      (let (high.1 int) (int/ code.1 64))
      (let (less.1 bool) (int< high.1 limit.1))
      (let (chosen.1 (list byte))
        (if less.1
          (block
            (let (sum.1 int) (int+ marker.1 high.1))
            (let (converted.1 byte) (int->byte sum.1))
            (list-push-back done.1 converted.1))
          (block
            (let (sum.2 int) (int+ marker.1 limit.1))
            (let (quotient.1 int) (int/ limit.1 2))
            (call push-sequence done.1 high.1 sum.2 quotient.1))))
      (let (remainder.1 int) (int% code.1 64))
      (let (sum.3 int) (int+ 128 remainder.1))
      (let (converted.2 byte) (int->byte sum.3))
      (list-push-back chosen.1 converted.2))))
