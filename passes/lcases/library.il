; The primitives of lcases that take or give a String, which is a list of code points. Each function
; whose name starts with % is the primitive of that name, and the others are their helpers.
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  ; What was read to find that a byte starts no character. Only the last of it can end a line.
  (global read-ahead (list byte) mutable)
  (global at-start bool mutable)

  (function %put ((text (data String))) (data EmptyVal)
    (block
      (do (write-text (call encode-utf8 text (text ""))))
      (construct EmptyVal empty_val)))

  (function %put_line ((text (data String))) (data EmptyVal)
    (block
      (do (write-text (call encode-utf8 text (text ""))))
      (do (write-byte 10b))
      (construct EmptyVal empty_val)))

  (function %next_char ((nothing (data EmptyVal))) (data String) (call %decode (call next-character)))

  (function %next_line ((nothing (data EmptyVal))) (data String)
    (call %decode (call as-input (call read-line (call take-read-ahead)))))

  (function %rest_of_input ((nothing (data EmptyVal))) (data String)
    (call %decode (call as-input (list-concat (call take-read-ahead) (read-text)))))

  (function %save ((path (data String)) (text (data String))) (data EmptyVal)
    (block
      (do (write-file-text (call %encode path) (call %encode text)))
      (construct EmptyVal empty_val)))

  (function %load ((path (data String))) (data String)
    (call %decode (call without-byte-order-mark (read-file-text (call %encode path)))))

  (function %file_error ((nothing (data EmptyVal))) (data String) (call %decode (file-error-text)))

  (function %real_to_string ((x real)) (data String) (call %decode_ascii (real-to-text x)))
  (function %string_to_real ((text (data String))) real (text-to-real (call %encode text)))

  (function %encode ((text (data String))) (list byte) (call encode-utf8 text (text "")))
  (function %decode ((bytes (list byte))) (data String) (call decode-utf8 bytes (construct String empty_l)))

  (function %decode_ascii ((bytes (list byte))) (data String)
    (if (int= (list-length bytes) 0)
      (construct String empty_l)
      (construct String non_empty_l (byte->int (list-get bytes 0)) (call %decode_ascii (list-drop bytes 1)))))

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

  (function without-byte-order-mark ((bytes (list byte))) (list byte)
    (if (int< (list-length bytes) 3)
      bytes
      (block
        (let (start int) (code int) (call decode-sequence (list-take bytes 3) 2 0 1 64))
        (if (int= code 65279) (list-drop bytes 3) bytes))))

  (function next-character () (list byte)
    (block
      (let (bytes (list byte)) (call read-sequence (call take-read-ahead)))
      (let (length int) (list-length bytes))
      (let (start int) (code int)
        (if (int< length 2) (tuple 0 0) (call decode-sequence bytes (int- length 1) 0 1 64)))
      (let (used int) (if (int= start 0) length 1))
      (do (if (int< used length) (set-global read-ahead (list-drop bytes used)) (tuple)))
      (let (character (list byte)) (call as-input (list-take bytes used)))
      (if (int< (list-length character) used) (call next-character) character)))

  (function take-read-ahead () (list byte)
    (block (let (bytes (list byte)) (global read-ahead)) (do (set-global read-ahead (text ""))) bytes))

  ; Only the first bytes of the input can be its mark.
  (function as-input ((bytes (list byte))) (list byte)
    (if (global at-start)
      (block (do (set-global at-start false)) (call without-byte-order-mark bytes))
      bytes))

  (function read-line ((done (list byte))) (list byte)
    (block
      (let (next int) (if (int= (call last-byte done) 10) -1 (read-byte)))
      (if (int< next 0) done (call read-line (list-push-back done (int->byte next))))))

  ; Reads as many bytes as the first promises, but none after one that breaks the promise.
  (function read-sequence ((done (list byte))) (list byte)
    (block
      (let (length int) (list-length done))
      (let (first int) (if (int= length 0) 0 (byte->int (list-get done 0))))
      (let (promised int) (if (int< first 194) 1 (if (int< first 224) 2 (if (int< first 240) 3 (if (int< first 245) 4 1)))))
      (let (broken bool) (bool-and (int> length 1) (int!= (int/ (call last-byte done) 64) 2)))
      (let (next int) (if (bool-or broken (int>= length promised)) -1 (read-byte)))
      (if (int< next 0) done (call read-sequence (list-push-back done (int->byte next))))))

  (function last-byte ((bytes (list byte))) int
    (if (int= (list-length bytes) 0) -1 (byte->int (list-get bytes (int- (list-length bytes) 1)))))

  ; A program that uses a global gets the statement that sets it here.
  (function program-start () int
    (block (do (set-global read-ahead (text ""))) (do (set-global at-start true)) 0)))
