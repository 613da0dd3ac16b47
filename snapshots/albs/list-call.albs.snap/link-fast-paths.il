; after link-fast-paths, language linked, source albs, format 1
(program
  (static program-start/closure 268435456 65000 (function-ref program-start/lambda))
  (static program-start/closure~2 268435456 65000 (function-ref program-start/lambda~2))
  (static program-start/buffer 268435456 65001 0 2 2 65544 (address-of program-start/closure)
    (address-of program-start/closure~2))

  (function ring () (unit)
    (blocks
      (point start.1 () (call print/int 1))))

  (function program-start/lambda ((self.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (call albsc.release-object self.1))
          (call ring)))))

  (function program-start/lambda~2 ((self.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (call albsc.release-object self.1))
          (call ring)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 address) (address-of program-start/buffer))
          (do (call call-each/<{:void}> buffer.1 0 2 0))
          0))))

  ; library code
  (function call-each/<{:void}> ((fs-buffer.1 address) (fs-start.1 int) (fs-length.1 int) (i.1 int))
    (unit)
    (blocks
      (point start.1 () (jump loop.1 i.1))
      (point loop.1 ((i.2 int))
        (block
          (let (at-least.1 bool) (int>= i.2 fs-length.1))
          (if at-least.1 (jump then.1) (jump else.1))))
      (point then.1 () (unit))
      (point else.1 ()
        (block
          (let (sum.1 int) (int+ i.2 1))
          (let (at-least.2 bool) (int>= sum.1 fs-length.1))
          (if at-least.2 (jump then.2) (jump else.2))))
      (point then.2 ()
        (block
          (let (slot.1 int) (int+ fs-start.1 i.2))
          (let (slot.2 address) (element fs-buffer.1 slot.1 8L))
          (let (item.1 address) (load slot address slot.2 24))
          (do (call albsc.retain-object item.1))
          (let (code.1 address) (load field address item.1 8))
          (call-address (unit) code.1 item.1)))
      (point else.2 ()
        (block
          (let (slot.3 int) (int+ fs-start.1 i.2))
          (let (slot.4 address) (element fs-buffer.1 slot.3 8L))
          (let (item.2 address) (load slot address slot.4 24))
          (do (call albsc.retain-object item.2))
          (let (code.2 address) (load field address item.2 8))
          (do (call-address (unit) code.2 item.2))
          (jump loop.1 sum.1)))))

  (function print/int ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (albsc_write_int value.1))
          (albsc_write_byte 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit))))

  (function albsc.release-object ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (unshared.1 bool) (call albsc.is-unshared object.1))
          (if unshared.1 (jump then.1) (jump else.1))))
      (point then.1 () (albsc_free object.1))
      (point else.1 () (call albsc.release-shared object.1))))

  (function albsc.retain-object ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (let (sum.1 int) (int+ load.1 1))
          (store count object.1 0 sum.1)))))

  (function albsc.is-unshared ((object.1 address)) bool
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (int= load.1 1)))))

  (function albsc.release-shared ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (let (difference.1 int) (int- load.1 1))
          (store count object.1 0 difference.1))))))
