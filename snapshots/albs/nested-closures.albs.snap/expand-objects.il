; after expand-objects, language machine, source albs, format 1
(program
  (global spill.0.int int mutable)
  (global spill.1.int int mutable)
  (global spill.2.int int mutable)
  (static program-start/buffer 268435456 65001 0 2 2 8 1L 3L)

  (function program-start/inner ((self.1 address) (j.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (bundle.1 address) (load field address self.1 16))
          (let (i.1 int) (load field int self.1 24))
          (let (unshared.1 bool) (is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (free-cell self.1 4))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (release-shared self.1))
          (do (retain-object bundle.1))
          (jump dismantled.1)))
      (point dismantled.1 () (jump open-bundle.1))
      (point open-bundle.1 ()
        (block
          (let (a.1 int) (load field int bundle.1 8))
          (let (b.1 int) (load field int bundle.1 12))
          (let (c.1 int) (load field int bundle.1 16))
          (let (d.1 int) (load field int bundle.1 20))
          (let (e.1 int) (load field int bundle.1 24))
          (let (f.1 int) (load field int bundle.1 28))
          (let (g.1 int) (load field int bundle.1 32))
          (let (h.1 int) (load field int bundle.1 36))
          (jump bundle.2)))
      (point bundle.2 ()
        (block
          (let (unshared.3 bool) (is-unshared bundle.1))
          (if unshared.3 (jump unshared.4) (jump shared.2))))
      (point unshared.4 ()
        (block
          (do (free-cell bundle.1 5))
          (jump dismantled.2)))
      (point shared.2 ()
        (block
          (do (release-shared bundle.1))
          (jump dismantled.2)))
      (point dismantled.2 ()
        (block
          (let (sum.1 int) (int+ a.1 b.1))
          (let (sum.2 int) (int+ sum.1 c.1))
          (let (sum.3 int) (int+ sum.2 d.1))
          (let (sum.4 int) (int+ sum.3 e.1))
          (let (sum.5 int) (int+ sum.4 f.1))
          (let (sum.6 int) (int+ sum.5 g.1))
          (let (sum.7 int) (int+ sum.6 h.1))
          (let (sum.8 int) (int+ sum.7 i.1))
          (int+ sum.8 j.1)))))

  (function program-start/middle ((self.1 address) (i.1 int)) address
    (blocks
      (point start.1 ()
        (block
          (let (bundle.1 address) (load field address self.1 16))
          (let (unshared.1 bool) (is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (free-cell self.1 3))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (release-shared self.1))
          (do (retain-object bundle.1))
          (jump dismantled.1)))
      (point dismantled.1 ()
        (block
          (let (result.1 address) (allocate 4 65000 1))
          (do (store field result.1 16 bundle.1))
          (do (store field result.1 24 i.1))
          (let (code.1 address) (function-ref program-start/inner))
          (do (store field result.1 8 code.1))
          result.1))))

  (function program-start/lambda
    ((self.1 address) (a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int)) address
    (blocks
      (point start.1 ()
        (block
          (let (place.1 address) (address-of spill.0.int))
          (let (f.1 int) (load global int place.1 0))
          (let (place.2 address) (address-of spill.1.int))
          (let (g.1 int) (load global int place.2 0))
          (let (place.3 address) (address-of spill.2.int))
          (let (h.1 int) (load global int place.3 0))
          (let (bundle.1 address) (allocate 5 0 0))
          (do (store field bundle.1 8 a.1))
          (do (store field bundle.1 12 b.1))
          (do (store field bundle.1 16 c.1))
          (do (store field bundle.1 20 d.1))
          (do (store field bundle.1 24 e.1))
          (do (store field bundle.1 28 f.1))
          (do (store field bundle.1 32 g.1))
          (do (store field bundle.1 36 h.1))
          (let (result.1 address) (allocate 3 65000 1))
          (do (store field result.1 16 bundle.1))
          (let (code.1 address) (function-ref program-start/middle))
          (do (store field result.1 8 code.1))
          result.1))))

  (function program-start/inner~2 ((self.1 address) (j.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (bundle.1 address) (load field address self.1 16))
          (let (i.1 int) (load field int self.1 24))
          (let (unshared.1 bool) (is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (free-cell self.1 4))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (release-shared self.1))
          (do (retain-object bundle.1))
          (jump dismantled.1)))
      (point dismantled.1 () (jump open-bundle.1))
      (point open-bundle.1 ()
        (block
          (let (a.1 int) (load field int bundle.1 8))
          (let (b.1 int) (load field int bundle.1 12))
          (let (c.1 int) (load field int bundle.1 16))
          (let (d.1 int) (load field int bundle.1 20))
          (let (e.1 int) (load field int bundle.1 24))
          (let (f.1 int) (load field int bundle.1 28))
          (let (g.1 int) (load field int bundle.1 32))
          (let (h.1 int) (load field int bundle.1 36))
          (jump bundle.2)))
      (point bundle.2 ()
        (block
          (let (unshared.3 bool) (is-unshared bundle.1))
          (if unshared.3 (jump unshared.4) (jump shared.2))))
      (point unshared.4 ()
        (block
          (do (free-cell bundle.1 5))
          (jump dismantled.2)))
      (point shared.2 ()
        (block
          (do (release-shared bundle.1))
          (jump dismantled.2)))
      (point dismantled.2 ()
        (block
          (let (sum.1 int) (int+ a.1 b.1))
          (let (sum.2 int) (int+ sum.1 c.1))
          (let (sum.3 int) (int+ sum.2 d.1))
          (let (sum.4 int) (int+ sum.3 e.1))
          (let (sum.5 int) (int+ sum.4 f.1))
          (let (sum.6 int) (int+ sum.5 g.1))
          (let (sum.7 int) (int+ sum.6 h.1))
          (let (sum.8 int) (int+ sum.7 i.1))
          (int+ sum.8 j.1)))))

  (function program-start/middle~2 ((self.1 address) (i.1 int)) address
    (blocks
      (point start.1 ()
        (block
          (let (bundle.1 address) (load field address self.1 16))
          (let (unshared.1 bool) (is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (free-cell self.1 3))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (release-shared self.1))
          (do (retain-object bundle.1))
          (jump dismantled.1)))
      (point dismantled.1 ()
        (block
          (let (result.1 address) (allocate 4 65000 1))
          (do (store field result.1 16 bundle.1))
          (do (store field result.1 24 i.1))
          (let (code.1 address) (function-ref program-start/inner~2))
          (do (store field result.1 8 code.1))
          result.1))))

  (function program-start/lambda~2
    ((self.1 address) (a.1 int) (b.1 int) (c.1 int) (d.1 int) (e.1 int)) address
    (blocks
      (point start.1 ()
        (block
          (let (place.1 address) (address-of spill.0.int))
          (let (f.1 int) (load global int place.1 0))
          (let (place.2 address) (address-of spill.1.int))
          (let (g.1 int) (load global int place.2 0))
          (let (place.3 address) (address-of spill.2.int))
          (let (h.1 int) (load global int place.3 0))
          (let (bundle.1 address) (allocate 5 0 0))
          (do (store field bundle.1 8 a.1))
          (do (store field bundle.1 12 b.1))
          (do (store field bundle.1 16 c.1))
          (do (store field bundle.1 20 d.1))
          (do (store field bundle.1 24 e.1))
          (do (store field bundle.1 28 f.1))
          (do (store field bundle.1 32 g.1))
          (do (store field bundle.1 36 h.1))
          (let (result.1 address) (allocate 3 65000 1))
          (do (store field result.1 16 bundle.1))
          (let (code.1 address) (function-ref program-start/middle~2))
          (do (store field result.1 8 code.1))
          result.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 address) (address-of program-start/buffer))
          (let (buffer.2 address) (albsc_read_bytes))
          (let (length.1 int) (load window int buffer.2 12))
          (do (release-flat buffer.2))
          (let (at-least.1 bool) (int>= length.1 0))
          (let (less.1 bool) (int< length.1 2))
          (let (both.1 bool) (bool-and at-least.1 less.1))
          (if both.1 (jump passed.1) (jump failed.1))))
      (point failed.1 ()
        (abort @9:7 ("index %i is out of range for a list of " "length %i") length.1 2))
      (point passed.1 ()
        (block
          (let (slot.1 address) (element buffer.1 length.1 8L))
          (let (item.1 address) (load slot address slot.1 24))
          (let (word.1 long) (address->long item.1))
          (let (key.1 int) (long->int word.1))
          (switch key.1
            (when 1 (jump program-start/lambda.1))
            (else (jump program-start/lambda~2.1)))))
      (point program-start/lambda.1 ()
        (block
          (let (place.1 address) (address-of spill.0.int))
          (do (store global place.1 0 6))
          (let (place.2 address) (address-of spill.1.int))
          (do (store global place.2 0 7))
          (let (place.3 address) (address-of spill.2.int))
          (do (store global place.3 0 8))
          (let (result.1 address) (call program-start/lambda item.1 1 2 3 4 5))
          (jump after.1 result.1)))
      (point program-start/lambda~2.1 ()
        (block
          (let (place.4 address) (address-of spill.0.int))
          (do (store global place.4 0 6))
          (let (place.5 address) (address-of spill.1.int))
          (do (store global place.5 0 7))
          (let (place.6 address) (address-of spill.2.int))
          (do (store global place.6 0 8))
          (let (result.2 address) (call program-start/lambda~2 item.1 1 2 3 4 5))
          (jump after.1 result.2)))
      (point after.1 ((result.3 address))
        (block
          (let (code.1 address) (load field address result.3 8))
          (let (result.4 address) (call-address address code.1 result.3 9))
          (let (code.2 address) (load field address result.4 8))
          (let (result.5 int) (call-address int code.2 result.4 10))
          (do (call print/int result.5))
          0))))

  ; library code
  (function print/int ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (albsc_write_int value.1))
          (albsc_write_byte 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
