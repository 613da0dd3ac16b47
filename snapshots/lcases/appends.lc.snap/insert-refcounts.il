; after insert-refcounts, language counted, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data ListOf<Int>s (case empty_l) (case non_empty_l long (data ListOf<Int>s)))
  (constant print_line/lambda/text-buffer (buffer byte) (text-buffer ""))

  (function ruler ((subject.1 long)) (data ListOf<Int>s)
    (block
      (let (equal.1 bool) (long= subject.1 0L))
      (if equal.1
        (construct ListOf<Int>s empty_l)
        (block
          (let (fits.1 bool) (long-fits subject.1 1L))
          (check fits.1 (fail @5:18 "integer overflow: an Int has 64 bits"))
          (let (difference.1 long) (long- subject.1 1L))
          (let (empty.1 (data ListOf<Int>s)) (construct ListOf<Int>s empty_l))
          (let (result.1 (data ListOf<Int>s)) (call ruler/onto difference.1 empty.1))
          (let (result.2 (data ListOf<Int>s)) (call ruler difference.1))
          (let (joined.1 (data ListOf<Int>s))
            (construct ListOf<Int>s non_empty_l subject.1 result.2))
          (call ListOf<Int>s/reverse-onto result.1 joined.1)))))

  (function main () (data EmptyVal)
    (block
      (let (result.1 (data ListOf<Int>s)) (call ruler 3L))
      (let (result.2 long) (call length<Int> result.1))
      (release result.1)
      (let (result.3 (fn () (data EmptyVal))) (call print<Int> result.2))
      (call-closure result.3)))

  (function ruler/onto ((subject.1 long) (done.1 (data ListOf<Int>s))) (data ListOf<Int>s)
    (block
      (let (equal.1 bool) (long= subject.1 0L))
      (if equal.1 done.1
        (block
          (let (fits.1 bool) (long-fits subject.1 1L))
          (check fits.1 (fail @5:18 "integer overflow: an Int has 64 bits"))
          (let (difference.1 long) (long- subject.1 1L))
          (let (equal.2 bool) (long= difference.1 0L))
          (let (done.2 (data ListOf<Int>s))
            (if equal.2 done.1
              (block
                (let (fits.2 bool) (long-fits difference.1 1L))
                (check fits.2 (fail @5:18 "integer overflow: an Int has 64 bits"))
                (let (difference.2 long) (long- difference.1 1L))
                (let (equal.3 bool) (long= difference.2 0L))
                (let (done.3 (data ListOf<Int>s))
                  (if equal.3 done.1
                    (block
                      (let (fits.3 bool) (long-fits difference.2 1L))
                      (check fits.3 (fail @5:18 "integer overflow: an Int has 64 bits"))
                      (let (difference.3 long) (long- difference.2 1L))
                      (let (done.4 (data ListOf<Int>s)) (call ruler/onto difference.3 done.1))
                      (let (done.5 (data ListOf<Int>s))
                        (construct ListOf<Int>s non_empty_l difference.2 done.4))
                      (let (done.6 (data ListOf<Int>s)) (call ruler/onto difference.3 done.5))
                      done.6)))
                (let (done.7 (data ListOf<Int>s))
                  (construct ListOf<Int>s non_empty_l difference.1 done.3))
                (let (done.8 (data ListOf<Int>s))
                  (if equal.3 done.7
                    (block
                      (let (fits.4 bool) (long-fits difference.2 1L))
                      (check fits.4 (fail @5:18 "integer overflow: an Int has 64 bits"))
                      (let (difference.4 long) (long- difference.2 1L))
                      (let (done.9 (data ListOf<Int>s)) (call ruler/onto difference.4 done.7))
                      (let (done.10 (data ListOf<Int>s))
                        (construct ListOf<Int>s non_empty_l difference.2 done.9))
                      (let (done.11 (data ListOf<Int>s)) (call ruler/onto difference.4 done.10))
                      done.11)))
                done.8)))
          (let (done.12 (data ListOf<Int>s)) (construct ListOf<Int>s non_empty_l subject.1 done.2))
          (let (done.13 (data ListOf<Int>s))
            (if equal.2 done.12
              (block
                (let (fits.5 bool) (long-fits difference.1 1L))
                (check fits.5 (fail @5:18 "integer overflow: an Int has 64 bits"))
                (let (difference.5 long) (long- difference.1 1L))
                (let (equal.4 bool) (long= difference.5 0L))
                (let (done.14 (data ListOf<Int>s))
                  (if equal.4 done.12
                    (block
                      (let (fits.6 bool) (long-fits difference.5 1L))
                      (check fits.6 (fail @5:18 "integer overflow: an Int has 64 bits"))
                      (let (difference.6 long) (long- difference.5 1L))
                      (let (done.15 (data ListOf<Int>s)) (call ruler/onto difference.6 done.12))
                      (let (done.16 (data ListOf<Int>s))
                        (construct ListOf<Int>s non_empty_l difference.5 done.15))
                      (let (done.17 (data ListOf<Int>s)) (call ruler/onto difference.6 done.16))
                      done.17)))
                (let (done.18 (data ListOf<Int>s))
                  (construct ListOf<Int>s non_empty_l difference.1 done.14))
                (let (done.19 (data ListOf<Int>s))
                  (if equal.4 done.18
                    (block
                      (let (fits.7 bool) (long-fits difference.5 1L))
                      (check fits.7 (fail @5:18 "integer overflow: an Int has 64 bits"))
                      (let (difference.7 long) (long- difference.5 1L))
                      (let (done.20 (data ListOf<Int>s)) (call ruler/onto difference.7 done.18))
                      (let (done.21 (data ListOf<Int>s))
                        (construct ListOf<Int>s non_empty_l difference.5 done.20))
                      (let (done.22 (data ListOf<Int>s)) (call ruler/onto difference.7 done.21))
                      done.22)))
                done.19)))
          done.13))))

  (function program-start () int
    (block
      (let (result.1 (data EmptyVal)) (call main))
      0))

  ; library code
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

  (function print_line/lambda ((self.1 (fn () (data EmptyVal)))) (data EmptyVal)
    (block
      (open-closure self.1 (s.1 (data String)))
      (retain s.1)
      (release self.1)
      (let (buffer.1 (buffer byte)) (global print_line/lambda/text-buffer))
      (retain buffer.1)
      (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
        (call encode-utf8 s.1 buffer.1 0 0))
      (release s.1)
      (do (write-bytes result-buffer.1 result-start.1 result-length.1))
      (release result-buffer.1)
      (do (write-byte 10b))
      (construct EmptyVal empty_val)))

  (function print_line ((s.1 (data String))) (fn () (data EmptyVal))
    (make-closure print_line/lambda s.1))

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

  (function encode-utf8
    ((text.1 (data String)) (done-buffer.1 (buffer byte)) (done-start.1 int) (done-length.1 int))
    (tuple (buffer byte) int int)
    (match text.1
      (case empty_l () (tuple done-buffer.1 done-start.1 done-length.1))
      (case non_empty_l ((code.1 int) (rest.1 (data String)))
        (block
          (let (less.1 bool) (int< code.1 128))
          (let (chosen-buffer.1 (buffer byte)) (chosen-start.1 int) (chosen-length.1 int)
            (if less.1
              (block
                (let (converted.1 byte) (int->byte code.1))
                (let (buffer.1 (buffer byte)) (start.1 int)
                  (buffer-push-back done-buffer.1 done-start.1 done-length.1 converted.1))
                (let (length.1 int) (int+ done-length.1 1))
                (tuple buffer.1 start.1 length.1))
              (call push-sequence done-buffer.1 done-start.1 done-length.1 code.1 192 32)))
          (call encode-utf8 rest.1 chosen-buffer.1 chosen-start.1 chosen-length.1)))))

  (function push-sequence
    ((done-buffer.1 (buffer byte)) (done-start.1 int) (done-length.1 int) (code.1 int)
     (marker.1 int) (limit.1 int)) (tuple (buffer byte) int int)
    (block
      (let (high.1 int) (int/ code.1 64))
      (let (less.1 bool) (int< high.1 limit.1))
      (let (chosen-buffer.1 (buffer byte)) (chosen-start.1 int) (chosen-length.1 int)
        (if less.1
          (block
            (let (sum.1 int) (int+ marker.1 high.1))
            (let (converted.1 byte) (int->byte sum.1))
            (let (buffer.1 (buffer byte)) (start.1 int)
              (buffer-push-back done-buffer.1 done-start.1 done-length.1 converted.1))
            (let (length.1 int) (int+ done-length.1 1))
            (tuple buffer.1 start.1 length.1))
          (block
            (let (sum.2 int) (int+ marker.1 limit.1))
            (let (quotient.1 int) (int/ limit.1 2))
            (call push-sequence done-buffer.1 done-start.1 done-length.1 high.1 sum.2 quotient.1))))
      (let (remainder.1 int) (int% code.1 64))
      (let (sum.3 int) (int+ 128 remainder.1))
      (let (converted.2 byte) (int->byte sum.3))
      (let (buffer.2 (buffer byte)) (start.2 int)
        (buffer-push-back chosen-buffer.1 chosen-start.1 chosen-length.1 converted.2))
      (let (length.2 int) (int+ chosen-length.1 1))
      (tuple buffer.2 start.2 length.2)))

  (function ListOf<Int>s/reverse-onto ((front.1 (data ListOf<Int>s)) (back.1 (data ListOf<Int>s)))
    (data ListOf<Int>s)
    (match front.1
      (case empty_l () back.1)
      (case non_empty_l ((item.1 long) (rest.1 (data ListOf<Int>s)))
        (block
          (retain rest.1)
          (release front.1)
          (let (longer.1 (data ListOf<Int>s)) (construct ListOf<Int>s non_empty_l item.1 back.1))
          (call ListOf<Int>s/reverse-onto rest.1 longer.1))))))
