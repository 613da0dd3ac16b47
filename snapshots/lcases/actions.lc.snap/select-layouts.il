; after select-layouts, language core, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (global cheer/text (data String))
  (global cheer/text~2 (data String))

  (function cheer ((subject.1 long)) (fn () (data EmptyVal))
    (if (long= subject.1 0L)
      (call print_line (global cheer/text~2))
      (block
        (let (action.1 (fn () (data EmptyVal))) (call print_line (global cheer/text)))
        (lambda () (data EmptyVal)
          (block
            (let (done.1 (data EmptyVal)) (apply action.1))
            (let (function.1 (fn () long))
              (call wrap_with_io<Int>
                (block
                  (check (long-fits subject.1 1L)
                    (fail @5:37 "integer overflow: an Int has 64 bits"))
                  (long- subject.1 1L))))
            (let (left.1 long) (apply function.1))
            (let (function.2 (fn () (data EmptyVal))) (call cheer left.1))
            (apply function.2))))))

  (function main () (data EmptyVal)
    (block
      (let (function.1 (fn () (data EmptyVal))) (call cheer 2L))
      (apply function.1)))

  (function print_line ((s.1 (data String))) (fn () (data EmptyVal))
    (lambda () (data EmptyVal)
      (block
        (do (write-text (call encode-utf8 s.1 (text ""))))
        (do (write-byte 10b))
        (construct EmptyVal empty_val))))

  (function wrap_with_io<Int> ((x.1 long)) (fn () long)
    (lambda () long x.1))

  (function decode-utf8 ((bytes.1 (list byte)) (done.1 (data String))) (data String)
    (block
      (let (last.1 int) (int- (list-length bytes.1) 1))
      (if (int< last.1 0)
        done.1
        (block
          (let (final.1 int) (byte->int (list-get bytes.1 last.1)))
          (let (start.1 int) (code.1 int)
            (if (int< final.1 128)
              (tuple last.1 final.1)
              (call decode-sequence bytes.1 last.1 0 1 64)))
          (call decode-utf8 (list-take bytes.1 start.1) (construct String non_empty_l code.1 done.1)
            )))))

  (function decode-sequence
    ((bytes.1 (list byte)) (at.1 int) (low.1 int) (scale.1 int) (limit.1 int)) (tuple int int)
    (block
      (let (this.1 int) (if (int< at.1 0) 0 (byte->int (list-get bytes.1 at.1))))
      (if (bool-and (int= (int/ this.1 64) 2) (int> limit.1 8))
        (call decode-sequence bytes.1 (int- at.1 1) (int+ low.1 (int* scale.1 (int- this.1 128)))
          (int* scale.1 64) (int/ limit.1 2))
        (block
          (let (high.1 int) (int- this.1 (int- 256 (int* 2 limit.1))))
          (let (code.1 int) (int+ low.1 (int* scale.1 high.1)))
          (let (shortest.1 bool)
            (int>= code.1 (if (int= limit.1 32) 128 (if (int= limit.1 16) 2048 65536))))
          (let (exists.1 bool) (bool-and (int< code.1 1114112) (int!= (int/ code.1 2048) 27)))
          (if
            (bool-and (bool-and (int>= high.1 0) (int< high.1 limit.1))
              (bool-and shortest.1 exists.1))
            (tuple at.1 code.1)
            (tuple (int- (list-length bytes.1) 1) 65533))))))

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
        (int->byte (int+ 128 (int% code.1 64))))))

  (function program-start () int
    (block
      (do (set-global cheer/text (call decode-utf8 (text "hip") (construct String empty_l))))
      (do (set-global cheer/text~2 (call decode-utf8 (text "hooray") (construct String empty_l))))
      (let (result.1 (data EmptyVal)) (call main))
      0)))
