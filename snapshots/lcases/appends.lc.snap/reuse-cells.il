; after reuse-cells, language addressed, source lcases, format 1
(program
  (layout String
    (case empty_l immediate (tag 0))
    (case non_empty_l boxed (tag 1) (record (bytes 24) (at 16 int) (at 8 (data String)))))

  (layout EmptyVal
    (case empty_val immediate (tag 0)))

  (layout ListOf<Int>s
    (case empty_l immediate (tag 0))
    (case non_empty_l boxed (tag 1) (record (bytes 24) (at 16 long) (at 8 (data ListOf<Int>s)))))

  (closure-layout print_line/lambda (record (bytes 24) (at 16 (data String))))
  (slot-layout byte (record (bytes 1) (at 0 byte)))
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data ListOf<Int>s (case empty_l) (case non_empty_l long (data ListOf<Int>s)))
  (static print_line/lambda/text-buffer 268435456 65001 0 0 0 1 (text ""))

  (function ruler ((subject.1 long)) (data ListOf<Int>s)
    (blocks
      (point start.1 ()
        (block
          (let (equal.1 bool) (long= subject.1 0L))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 () (construct ListOf<Int>s empty_l))
      (point else.1 ()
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
    (blocks
      (point start.1 ()
        (block
          (let (result.1 (data ListOf<Int>s)) (call ruler 3L))
          (let (result.2 long) (call length<Int> result.1))
          (release result.1)
          (let (result.3 (fn () (data EmptyVal))) (call print<Int> result.2))
          (call-closure result.3)))))

  (function ruler/onto ((subject.1 long) (done.1 (data ListOf<Int>s))) (data ListOf<Int>s)
    (blocks
      (point start.1 ()
        (block
          (let (equal.1 bool) (long= subject.1 0L))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 () done.1)
      (point else.1 ()
        (block
          (let (fits.1 bool) (long-fits subject.1 1L))
          (check fits.1 (fail @5:18 "integer overflow: an Int has 64 bits"))
          (let (difference.1 long) (long- subject.1 1L))
          (let (equal.2 bool) (long= difference.1 0L))
          (if equal.2 (jump then.2) (jump else.2))))
      (point then.2 () (jump after.1 done.1))
      (point else.2 ()
        (block
          (let (fits.2 bool) (long-fits difference.1 1L))
          (check fits.2 (fail @5:18 "integer overflow: an Int has 64 bits"))
          (let (difference.2 long) (long- difference.1 1L))
          (let (equal.3 bool) (long= difference.2 0L))
          (if equal.3 (jump then.3) (jump else.3))))
      (point then.3 () (jump after.2 done.1))
      (point else.3 ()
        (block
          (let (fits.3 bool) (long-fits difference.2 1L))
          (check fits.3 (fail @5:18 "integer overflow: an Int has 64 bits"))
          (let (difference.3 long) (long- difference.2 1L))
          (let (done.2 (data ListOf<Int>s)) (call ruler/onto difference.3 done.1))
          (let (done.3 (data ListOf<Int>s)) (construct ListOf<Int>s non_empty_l difference.2 done.2)
            )
          (let (done.4 (data ListOf<Int>s)) (call ruler/onto difference.3 done.3))
          (jump after.2 done.4)))
      (point after.2 ((done.5 (data ListOf<Int>s)))
        (block
          (let (done.6 (data ListOf<Int>s)) (construct ListOf<Int>s non_empty_l difference.1 done.5)
            )
          (if equal.3 (jump then.4) (jump else.4))))
      (point then.4 () (jump after.3 done.6))
      (point else.4 ()
        (block
          (let (fits.4 bool) (long-fits difference.2 1L))
          (check fits.4 (fail @5:18 "integer overflow: an Int has 64 bits"))
          (let (difference.4 long) (long- difference.2 1L))
          (let (done.7 (data ListOf<Int>s)) (call ruler/onto difference.4 done.6))
          (let (done.8 (data ListOf<Int>s)) (construct ListOf<Int>s non_empty_l difference.2 done.7)
            )
          (let (done.9 (data ListOf<Int>s)) (call ruler/onto difference.4 done.8))
          (jump after.3 done.9)))
      (point after.3 ((done.10 (data ListOf<Int>s))) (jump after.1 done.10))
      (point after.1 ((done.11 (data ListOf<Int>s)))
        (block
          (let (done.12 (data ListOf<Int>s)) (construct ListOf<Int>s non_empty_l subject.1 done.11))
          (if equal.2 (jump then.5) (jump else.5))))
      (point then.5 () (jump after.4 done.12))
      (point else.5 ()
        (block
          (let (fits.5 bool) (long-fits difference.1 1L))
          (check fits.5 (fail @5:18 "integer overflow: an Int has 64 bits"))
          (let (difference.5 long) (long- difference.1 1L))
          (let (equal.4 bool) (long= difference.5 0L))
          (if equal.4 (jump then.6) (jump else.6))))
      (point then.6 () (jump after.5 done.12))
      (point else.6 ()
        (block
          (let (fits.6 bool) (long-fits difference.5 1L))
          (check fits.6 (fail @5:18 "integer overflow: an Int has 64 bits"))
          (let (difference.6 long) (long- difference.5 1L))
          (let (done.13 (data ListOf<Int>s)) (call ruler/onto difference.6 done.12))
          (let (done.14 (data ListOf<Int>s))
            (construct ListOf<Int>s non_empty_l difference.5 done.13))
          (let (done.15 (data ListOf<Int>s)) (call ruler/onto difference.6 done.14))
          (jump after.5 done.15)))
      (point after.5 ((done.16 (data ListOf<Int>s)))
        (block
          (let (done.17 (data ListOf<Int>s))
            (construct ListOf<Int>s non_empty_l difference.1 done.16))
          (if equal.4 (jump then.7) (jump else.7))))
      (point then.7 () (jump after.6 done.17))
      (point else.7 ()
        (block
          (let (fits.7 bool) (long-fits difference.5 1L))
          (check fits.7 (fail @5:18 "integer overflow: an Int has 64 bits"))
          (let (difference.7 long) (long- difference.5 1L))
          (let (done.18 (data ListOf<Int>s)) (call ruler/onto difference.7 done.17))
          (let (done.19 (data ListOf<Int>s))
            (construct ListOf<Int>s non_empty_l difference.5 done.18))
          (let (done.20 (data ListOf<Int>s)) (call ruler/onto difference.7 done.19))
          (jump after.6 done.20)))
      (point after.6 ((done.21 (data ListOf<Int>s))) (jump after.4 done.21))
      (point after.4 ((done.22 (data ListOf<Int>s))) done.22)))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 (data EmptyVal)) (call main))
          0))))

  ; library code
  (function print<Int> ((x.1 long)) (fn () (data EmptyVal))
    (blocks
      (point start.1 ()
        (block
          (let (result.1 (data String)) (call to_string<Int> x.1))
          (call print_line result.1)))))

  (function length<Int>/count ((subject.1 (data ListOf<Int>s)) (n.1 long)) long
    (blocks
      (point start.1 () (jump loop.1 subject.1 n.1))
      (point loop.1 ((subject.2 (data ListOf<Int>s)) (n.2 long))
        (match subject.2
          (case empty_l () (jump empty_l.1))
          (case non_empty_l ((item.1 long) (rest.1 (data ListOf<Int>s))) (jump non_empty_l.1))))
      (point empty_l.1 () n.2)
      (point non_empty_l.1 ()
        (block
          (let (sum.1 long) (long+ n.2 1L))
          (jump loop.1 rest.1 sum.1)))))

  (function length<Int> ((l.1 (data ListOf<Int>s))) long
    (blocks
      (point start.1 () (call length<Int>/count l.1 0L))))

  (function print_line/lambda ((self.1 (fn () (data EmptyVal)))) (data EmptyVal)
    (blocks
      (point start.1 ()
        (block
          (open-closure self.1 (s.1 (data String)))
          (dismantle self.1 print_line/lambda (s.1) ())
          (let (buffer.1 (buffer byte)) (address-of print_line/lambda/text-buffer))
          (let (count.1 int) (bounds.1 long) (mark-buffer buffer.1))
          (retain buffer.1)
          (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
            (call encode-utf8 s.1 buffer.1 0 0))
          (do (reclaim buffer.1 count.1 bounds.1 true))
          (release s.1)
          (do (write-bytes result-buffer.1 result-start.1 result-length.1))
          (release result-buffer.1)
          (do (reclaim buffer.1 count.1 bounds.1 true))
          (do (write-byte 10b))
          (construct EmptyVal empty_val)))))

  (function print_line ((s.1 (data String))) (fn () (data EmptyVal))
    (blocks
      (point start.1 () (make-closure print_line/lambda s.1))))

  (function to_string<Int> ((n.1 long)) (data String)
    (blocks
      (point start.1 ()
        (block
          (let (empty_l.1 (data String)) (construct String empty_l))
          (call %write_int n.1 empty_l.1)))))

  (function %write_int ((n.1 long) (rest.1 (data String))) (data String)
    (blocks
      (point start.1 ()
        (block
          (let (less.1 bool) (long< n.1 0L))
          (if less.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (result.1 (data String)) (call %write_digits n.1 rest.1))
          (construct String non_empty_l 45 result.1)))
      (point else.1 ()
        (block
          (let (difference.1 long) (long- 0L n.1))
          (call %write_digits difference.1 rest.1)))))

  (function %write_digits ((n.1 long) (rest.1 (data String))) (data String)
    (blocks
      (point start.1 () (jump loop.1 n.1 rest.1))
      (point loop.1 ((n.2 long) (rest.2 (data String)))
        (block
          (let (remainder.1 long) (long% n.2 10L))
          (let (difference.1 long) (long- 48L remainder.1))
          (let (converted.1 int) (long->int difference.1))
          (let (text.1 (data String)) (construct String non_empty_l converted.1 rest.2))
          (let (more.1 long) (long/ n.2 10L))
          (let (equal.1 bool) (long= more.1 0L))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 () text.1)
      (point else.1 () (jump loop.1 more.1 text.1))))

  (function encode-utf8
    ((text.1 (data String)) (done-buffer.1 (buffer byte)) (done-start.1 int) (done-length.1 int))
    (tuple (buffer byte) int int)
    (blocks
      (point start.1 () (jump loop.1 text.1 done-buffer.1 done-start.1 done-length.1))
      (point loop.1
        ((text.2 (data String)) (done-buffer.2 (buffer byte)) (done-start.2 int) (done-length.2 int)
         )
        (match text.2
          (case empty_l () (jump empty_l.1))
          (case non_empty_l ((code.1 int) (rest.1 (data String))) (jump non_empty_l.1))))
      (point empty_l.1 () (tuple done-buffer.2 done-start.2 done-length.2))
      (point non_empty_l.1 ()
        (block
          (let (less.1 bool) (int< code.1 128))
          (if less.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (converted.1 byte) (int->byte code.1))
          (let (buffer.1 (buffer byte)) (start.2 int)
            (buffer-push-back done-buffer.2 done-start.2 done-length.2 converted.1))
          (let (length.1 int) (int+ done-length.2 1))
          (jump after.1 buffer.1 start.2 length.1)))
      (point else.1 ()
        (block
          (let (chosen-buffer.1 (buffer byte)) (chosen-start.1 int) (chosen-length.1 int)
            (call push-sequence done-buffer.2 done-start.2 done-length.2 code.1 192 32))
          (jump after.1 chosen-buffer.1 chosen-start.1 chosen-length.1)))
      (point after.1 ((chosen-buffer.2 (buffer byte)) (chosen-start.2 int) (chosen-length.2 int))
        (jump loop.1 rest.1 chosen-buffer.2 chosen-start.2 chosen-length.2))))

  (function push-sequence
    ((done-buffer.1 (buffer byte)) (done-start.1 int) (done-length.1 int) (code.1 int)
     (marker.1 int) (limit.1 int)) (tuple (buffer byte) int int)
    (blocks
      (point start.1 ()
        (block
          (let (high.1 int) (int/ code.1 64))
          (let (less.1 bool) (int< high.1 limit.1))
          (if less.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (let (sum.1 int) (int+ marker.1 high.1))
          (let (converted.1 byte) (int->byte sum.1))
          (let (buffer.1 (buffer byte)) (start.2 int)
            (buffer-push-back done-buffer.1 done-start.1 done-length.1 converted.1))
          (let (length.1 int) (int+ done-length.1 1))
          (jump after.1 buffer.1 start.2 length.1)))
      (point else.1 ()
        (block
          (let (sum.2 int) (int+ marker.1 limit.1))
          (let (quotient.1 int) (int/ limit.1 2))
          (let (chosen-buffer.1 (buffer byte)) (chosen-start.1 int) (chosen-length.1 int)
            (call push-sequence done-buffer.1 done-start.1 done-length.1 high.1 sum.2 quotient.1))
          (jump after.1 chosen-buffer.1 chosen-start.1 chosen-length.1)))
      (point after.1 ((chosen-buffer.2 (buffer byte)) (chosen-start.2 int) (chosen-length.2 int))
        (block
          (let (remainder.1 int) (int% code.1 64))
          (let (sum.3 int) (int+ 128 remainder.1))
          (let (converted.2 byte) (int->byte sum.3))
          (let (buffer.2 (buffer byte)) (start.3 int)
            (buffer-push-back chosen-buffer.2 chosen-start.2 chosen-length.2 converted.2))
          (let (length.2 int) (int+ chosen-length.2 1))
          (tuple buffer.2 start.3 length.2)))))

  (function ListOf<Int>s/reverse-onto ((front.1 (data ListOf<Int>s)) (back.1 (data ListOf<Int>s)))
    (data ListOf<Int>s)
    (blocks
      (point start.1 () (jump loop.1 front.1 back.1))
      (point loop.1 ((front.2 (data ListOf<Int>s)) (back.2 (data ListOf<Int>s)))
        (match front.2
          (case empty_l () (jump empty_l.1))
          (case non_empty_l ((item.1 long) (rest.1 (data ListOf<Int>s))) (jump non_empty_l.1))))
      (point empty_l.1 () back.2)
      (point non_empty_l.1 ()
        (block
          (let (unshared.1 bool) (is-unshared front.2))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 () (jump reusing.1 front.2))
      (point shared.1 ()
        (block
          (do (release-shared front.2))
          (retain rest.1)
          (let (fresh.1 address) (allocate 3 1 1))
          (jump reusing.1 fresh.1)))
      (point reusing.1 ((cell.1 address))
        (block
          (do (store field cell.1 16 item.1))
          (do (store field cell.1 8 back.2))
          (let (longer.1 (data ListOf<Int>s)) cell.1)
          (jump loop.1 rest.1 longer.1)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
