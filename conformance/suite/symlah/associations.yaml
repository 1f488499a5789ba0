language: symlah
cases:
  - name: relations-of-an-unlinked-variable
    program: |
      <associate q p>
      r<relations p>
      <output r>
    input: "r=old"
    expect: {stdout: "\n"}
  - name: many-many-with-two-children
    program: |
      <associate p z a>
      r<relations p>
      <output r>
    expect: {stdout: "r=p.z|r=p.a\n"}
  - name: many-many-twice-is-one-link
    program: |
      <associate p c>
      <associate P C>
      r<relations p>
      <output r>
    expect: {stdout: "r=p.c\n"}
  - name: relations-are-spelled-as-made
    program: |
      <associate P[1] Kid>
      r<relations p>
      <output r>
    expect: {stdout: "r=P[1].Kid\n"}
  - name: parent-slots-each-take-the-whole-child
    program: |
      <associate p[3,1] c>
      r<relations p>
      <output r>
    expect: {stdout: "r=p[3].c|r=p[1].c\n"}
  - name: one-slot-with-several
    program: |
      <associate p[1] c[4,2,4]>
      r<relations p>
      <output r>
    expect: {stdout: "r=p[1].c[2,4]\n"}
  - name: slots-pair-up
    program: |
      <associate p[1 to 2] c[4,3]>
      r<relations p>
      <output r>
    expect: {stdout: "r=p[1].c[4]|r=p[2].c[3]\n"}
  - name: children-take-their-own-forms
    program: |
      <associate p[2] c d[1 to 2] e[5]>
      r<relations p>
      <output r>
    expect: {stdout: "r=p[2].c|r=p[2].d[1,2]|r=p[2].e[5]\n"}
  - name: links-merge-into-the-oldest
    program: |
      <associate p[1] c[3]>
      <associate p[2] c[1]>
      <associate p[1] c[2]>
      r<relations p>
      <output r>
    expect: {stdout: "r=p[1].c[2,3]|r=p[2].c[1]\n"}
  - name: whole-link-absorbs-slots
    program: |
      <associate p[1] c[3]>
      <associate p[1] c>
      <associate p[1] c[2]>
      r<relations p>
      <output r>
    expect: {stdout: "r=p[1].c\n"}
  - name: many-many-over-a-whole-link
    program: |
      <associate p[1] c>
      <associate p c>
      r<relations p>
      <output r>
    expect: {stdout: "r=p[1].c|r=p.c\n"}
  - name: slots-over-a-many-many
    program: |
      <associate p c>
      <associate p[1] c[1 to 2]>
      r<relations p>
      <output r>
    expect: {stdout: "r=p.c|r=p[1].c[1,2]\n"}
  - name: whole-link-beside-another-many-many
    program: |
      <associate p d>
      <associate p[1] c>
      r<relations p>
      <output r>
    expect: {stdout: "r=p.d|r=p[1].c\n"}
  - name: link-to-no-slots-is-none
    program: |
      <associate p[1] c[2 to 1]>
      r<relations p>
      <output r>
    expect: {stdout: "\n"}
  - name: whole-link-over-a-many-many
    program: |
      <associate p c>
      <associate p[1] c>
      r<relations p>
      <output r>
    expect: {status: failed, error: symlah/link-overlap}
  - name: plain-parent-with-child-slots
    program: |
      <associate p c[1]>
      r<relations p>
      <output r>
    expect: {status: failed, error: symlah/link-shape}
  - name: two-parent-slots-with-three
    program: |
      <associate p[1,2] c[1 to 3]>
      r<relations p>
      <output r>
    expect: {status: failed, error: symlah/link-shape}
  - name: two-parent-slots-with-one
    program: |
      <associate p[1,2] c[1]>
      r<relations p>
      <output r>
    expect: {status: failed, error: symlah/link-shape}
  - name: dissociate-many-many-takes-all
    program: |
      <associate p c d>
      <associate p[1] c[2]>
      <dissociate p c>
      r<relations p>
      <output r>
    expect: {stdout: "r=p.d\n"}
  - name: dissociate-whole-pair-without-a-many-many
    program: |
      <associate p[1,2] c>
      <dissociate p c>
      r<relations p>
      <output r>
    expect: {stdout: "\n"}
  - name: dissociate-a-slot-takes-its-links
    program: |
      <associate p c>
      <associate p[1,2] c[3,4]>
      <dissociate p[1] c>
      r<relations p>
      <output r>
    expect: {stdout: "r=p.c|r=p[2].c[4]\n"}
  - name: dissociate-one-of-several
    program: |
      <associate p[1] c[1 to 4]>
      <dissociate p[1] c[3,1]>
      r<relations p>
      <output r>
    expect: {stdout: "r=p[1].c[2,4]\n"}
  - name: dissociate-pairs
    program: |
      <associate p[1 to 3] c[1 to 3]>
      <dissociate p[1,3] c[1,2]>
      r<relations p>
      <output r>
    expect: {stdout: "r=p[2].c[2]|r=p[3].c[3]\n"}
  - name: dissociate-a-slot-does-not-cover-a-whole-link
    program: |
      <associate p[1] c>
      <dissociate p[1] c[1]>
      r<relations p>
      <output r>
    expect: {stdout: "r=p[1].c\n"}
  - name: dissociate-what-is-not-linked
    program: |
      <associate p c>
      <dissociate p d>
      <dissociate p[1] c>
      <dissociate c p>
      r<relations p>
      <output r>
    expect: {stdout: "r=p.c\n"}
  - name: dissociate-with-a-bad-shape
    program: |
      <dissociate p c[1]>
      r<relations p>
      <output r>
    expect: {status: failed, error: symlah/link-shape}
  - name: link-made-again-is-the-youngest
    program: |
      <associate p c d>
      <dissociate p c>
      <associate p c>
      r<relations p>
      <output r>
    expect: {stdout: "r=p.d|r=p.c\n"}
  - name: names-that-share-a-prefix-stay-apart
    program: |
      <associate p c cc>
      <associate pp c>
      <dissociate p c>
      r<relations p>
      <output r>
    expect: {stdout: "r=p.cc\n"}
  - name: changed-link-loses-its-long-spelling
    program: |
      <associate p[1] c[3]>
      <associate p[2] p[1].c>
      <associate p[2] c[1]>
      r<relations p>
      <output r>
    expect: {stdout: "r=p[1].c[3]|r=p[2].c[1,3]\n"}
  - name: unchanged-link-keeps-its-long-spelling
    program: |
      <associate p[1] c[3]>
      <associate p[2] p[1].c>
      <associate p[2] c[3]>
      r<relations p>
      <output r>
    expect: {stdout: "r=p[1].c[3]|r=p[2].p[1].c\n"}
  - name: path-children-pair-up
    program: |
      <associate q[1] c[3,4]>
      <associate p[1,2] q[1].c>
      r<relations p>
      <output r>
    expect: {stdout: "r=p[1].c[3]|r=p[2].c[4]\n"}
  - name: path-without-a-link
    program: |
      <associate p[1] c>
      <assign r p[2].c>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d"
    expect: {stdout: "\n"}
  - name: path-to-an-unset-child-selects-nothing
    program: |
      <associate p c>
      <associate q[1] p.c>
      r<relations q>
      <output r>
    input: "p=1|q=1"
    expect: {stdout: "\n"}
  - name: path-runs-one-way
    program: |
      <associate p c>
      <assign r c.p>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d"
    expect: {stdout: "\n"}
  - name: path-under-a-many-many
    program: |
      <associate p c>
      <assign r p[2].c>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d"
    expect: {stdout: "r=a|r=b|r=c|r=d\n"}
  - name: path-is-in-ascending-order
    program: |
      <associate p[1] c[4,1]>
      <assign r p[1].c>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d"
    expect: {stdout: "r=a|r=d\n"}
  - name: path-from-several-slots
    program: |
      <associate p[1 to 3] c[4,2,2]>
      <assign r p[3,1,2].c>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d"
    expect: {stdout: "r=b|r=d\n"}
  - name: path-from-linked-slots-ignores-the-many-many
    program: |
      <associate p c>
      <associate p[1,2] c[3,1]>
      <assign r p[1,2,1].c>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d"
    expect: {stdout: "r=a|r=c\n"}
  - name: path-from-an-unlinked-slot-takes-the-many-many
    program: |
      <associate p c>
      <associate p[1] c[3]>
      <assign r p[1,2].c>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d"
    expect: {stdout: "r=a|r=b|r=c|r=d\n"}
  - name: path-from-the-whole-parent-is-the-union
    program: |
      <associate p[1,3] c[3,1]>
      <assign r p.c>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d"
    expect: {stdout: "r=a|r=c\n"}
  - name: whole-link-includes-later-slots
    program: |
      <associate p[1] c>
      <assign c 'e'>
      <assign r p[1].c>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d"
    expect: {stdout: "r=a|r=b|r=c|r=d|r=e\n"}
  - name: linked-slot-past-the-end-is-empty
    program: |
      <associate p c>
      <associate p[1] c[4,5]>
      <assign r p.c>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d"
    expect: {stdout: "r=a|r=b|r=c|r=d|r=\n"}
  - name: final-selector-keeps-real-indices
    program: |
      <associate p[1] c[2,4]>
      <assign r p[1].c[1,4]>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d"
    expect: {stdout: "r=d\n"}
  - name: chain-of-links
    program: |
      <associate p[1] c[2,3]>
      <associate c[1 to 3] g[3,2,1]>
      <assign r p[1].c.g>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d|g=x|g=y|g=z"
    expect: {stdout: "r=x|r=y\n"}
  - name: chain-with-a-selector-in-the-middle
    program: |
      <associate p[1] c>
      <associate c[1 to 3] g[3,2,1]>
      <assign r p[1].c[1].g>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d|g=x|g=y|g=z"
    expect: {stdout: "r=z\n"}
  - name: chain-that-breaks
    program: |
      <associate c g>
      <assign r p.c.g>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d|g=x"
    expect: {stdout: "\n"}
  - name: chain-through-a-whole-child-takes-its-slots
    program: |
      <associate p c>
      <associate c[4,9] g[1,2]>
      <assign r p.c.g>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d|g=x|g=y"
    expect: {stdout: "r=x\n"}
  - name: discard-leaves-links-alone
    program: |
      <associate p[1] c[2]>
      <discard c[1] p>
      <assign r p[1].c>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d"
    expect: {stdout: "r=c\n"}
  - name: path-as-a-child-is-resolved-at-once
    program: |
      <associate p[1] c[2]>
      <associate p[2] p[1].c>
      <associate p[1] c[3]>
      <assign r p[2].c>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d"
    expect: {stdout: "r=b\n"}
  - name: path-as-a-parent
    program: |
      <associate p[1] c[2]>
      <associate p[1].c g[2]>
      <assign r c[2].g>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d|g=x|g=y"
    expect: {stdout: "r=y\n"}
  - name: assign-through-a-path
    program: |
      <associate p[1] c[2,4]>
      <assign p[1].c 'X' 'Y'>
      <assign r c>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d"
    expect: {stdout: "r=a|r=X|r=c|r=Y\n"}
  - name: discard-through-a-path
    program: |
      <associate p[1] c[2,4]>
      <discard p[1].c>
      <assign r c>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d"
    expect: {stdout: "r=a|r=c\n"}
  - name: count-a-path
    program: |
      <associate p[1] c[2,4]>
      r<count p[1].c>
      <output r>
    input: "p=1|p=2|p=3|c=a|c=b|c=c|c=d"
    expect: {stdout: "r=2\n"}
  - name: count-a-path-to-an-unset-child
    program: |
      <associate p c>
      r<count p.c>
      <output r>
    expect: {stdout: "r=0\n"}
  - name: sum-a-path
    program: |
      r<add o[2].n>
      <output r>
    input: "o=a(n=1)|o=b(n=3|n=4)"
    expect: {stdout: "r=7\n"}
