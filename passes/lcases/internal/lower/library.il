; What lcases needs of Core to go between UTF-8 and its Strings, which are lists of code points.
(program
  (data String (case empty_l) (case non_empty_l int (data String)))

  (function encode-utf8 ((text (data String)) (done (list byte))) (list byte)
    (match text
      (case empty_l () done)
      (case non_empty_l ((code int) (rest (data String)))
        (call encode-utf8 rest
          (if (int< code 128)
            (list-push-back done (int->byte code))
            (call push-sequence done code 192 32))))))

  ; The first byte has marker added, and room for numbers below limit. Each byte after it halves that.
  (function push-sequence ((done (list byte)) (code int) (marker int) (limit int)) (list byte)
    (block
      (let (high int) (int/ code 64))
      (list-push-back
        (if (int< high limit)
          (list-push-back done (int->byte (int+ marker high)))
          (call push-sequence done high (int+ marker limit) (int/ limit 2)))
        (int->byte (int+ 128 (int% code 64))))))

  ; It works from the end, to build the list in one loop. A byte that fits no character is U+FFFD.
  (function decode-utf8 ((bytes (list byte)) (done (data String))) (data String)
    (block
      (let (last int) (int- (list-length bytes) 1))
      (if (int< last 0)
        done
        (block
          (let (final int) (byte->int (list-get bytes last)))
          (let (start int) (code int)
            (if (int< final 128) (tuple last final) (call decode-sequence bytes last 0 1 64)))
          (call decode-utf8 (list-take bytes start) (construct String non_empty_l code done))))))

  ; The bytes after at are worth low, and that one is worth scale. If it is the first, it is one of
  ; the limit that start at 256 - 2 * limit.
  (function decode-sequence ((bytes (list byte)) (at int) (low int) (scale int) (limit int)) (tuple int int)
    (block
      (let (this int) (if (int< at 0) 0 (byte->int (list-get bytes at))))
      (if (bool-and (int= (int/ this 64) 2) (int> limit 8))
        (call decode-sequence bytes (int- at 1) (int+ low (int* scale (int- this 128))) (int* scale 64) (int/ limit 2))
        (block
          (let (high int) (int- this (int- 256 (int* 2 limit))))
          (let (code int) (int+ low (int* scale high)))
          (let (shortest bool) (int>= code (if (int= limit 32) 128 (if (int= limit 16) 2048 65536))))
          (let (exists bool) (bool-and (int< code 1114112) (int!= (int/ code 2048) 27)))
          (if (bool-and (bool-and (int>= high 0) (int< high limit)) (bool-and shortest exists))
            (tuple at code)
            (tuple (int- (list-length bytes) 1) 65533))))))

  (function read-line ((done (list byte))) (list byte)
    (block
      (let (next int) (read-byte))
      (if (int< next 0)
        done
        (block
          (let (longer (list byte)) (list-push-back done (int->byte next)))
          (if (int= next 10) longer (call read-line longer))))))

  (function read-character () (list byte)
    (block
      (let (start (list byte)) (call read-bytes (text "") 1))
      (let (first int) (if (int= (list-length start) 0) 0 (byte->int (list-get start 0))))
      (call read-bytes start (if (int< first 194) 0 (if (int< first 224) 1 (if (int< first 240) 2 (if (int< first 245) 3 0)))))))

  (function read-bytes ((done (list byte)) (count int)) (list byte)
    (block
      (let (next int) (if (int= count 0) -1 (read-byte)))
      (if (int< next 0) done (call read-bytes (list-push-back done (int->byte next)) (int- count 1)))))

  (function program-start () int 0))
