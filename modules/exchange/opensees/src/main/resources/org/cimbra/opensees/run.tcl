# A model from Cimbra for OpenSees, in newtons, metres and seconds. Run: OpenSees FILE.tcl [SYSTEM [NUMBERER]]
# It prints "period N T", "static CASE STORY UX UY" and "history CASE STORY UX UY" with peaks, and "done" at its end.
# OpenSees exits with 0 after an error, so look for that last line.
set solver [expr {[llength $argv] > 0 ? [lindex $argv 0] : "UmfPack"}]
set order [expr {[llength $argv] > 1 ? [lindex $argv 1] : "RCM"}]

# MODEL

proc prepare {} {
    wipeAnalysis
    constraints Transformation
    numberer $::order
    system $::solver
    test NormDispIncr 1e-8 60
}

proc place {pattern loads args} {
    timeSeries [lindex $args 0] $pattern {*}[lrange $args 1 end]
    pattern Plain $pattern $pattern [join [lmap row $loads {concat load $row}] "\n"]
}

proc statically {stride args} {
    prepare
    algorithm {*}$args
    integrator LoadControl $stride
    analysis Static
}

proc press {} {
    if {[analyze 1] != 0} { error "a static case did not converge" }
}

proc start {build loads} {
    wipe
    $build
    if {[llength $loads] > 0} {
        place 1 $loads Constant
        statically 0 Newton
        press
    }
    prepare
}

proc sway {} {
    lmap story $::stories { list [nodeDisp [lindex $story 1] 1] [nodeDisp [lindex $story 1] 2] }
}

proc show {kind id now before} {
    foreach story $::stories a $now b $before {
        puts "$kind $id [lindex $story 0] [expr {[lindex $a 0] - [lindex $b 0]}] [expr {[lindex $a 1] - [lindex $b 1]}]"
    }
}

proc step {dt cuts} {
    if {[analyze 1 $dt] == 0} { return }
    if {$cuts == 6} { error "no convergence at [getTime] s" }
    foreach half {1 2} { step [expr {$dt / 2}] [expr {$cuts + 1}] }
}

start build0 $softening
set rest [lmap story $stories {list 0 0}]
if {$modes > 0} {
    algorithm Linear
    integrator Newmark 0.5 0.25
    analysis Transient
    set n 0
    foreach value [eigen $eigensolver $modes] { puts "period [incr n] [expr {6.283185307179586 / sqrt($value)}]" }
}
set before [sway]
# Case n acts at time n alone, so that one factorization serves them all.
set n 0
foreach case $statics {
    incr n
    place [expr {1 + $n}] [lindex $case 2] Path -time [list [expr {$n - 1}] $n [expr {$n + 1}]] -values {0 1 0}
}
statically 1 {*}[expr {[llength $softening] > 0 ? "Newton" : "Linear -factorOnce"}]
foreach case $statics {
    press
    show static [lindex $case 0] [sway] $before
}
foreach case $secondOrder {
    start [lindex $case 1] [lindex $case 2]
    show static [lindex $case 0] [sway] $rest
}
foreach case $histories {
    lassign $case id build loads records dt steps damping linear
    start $build $loads
    test NormDispIncr 1e-6 30
    # Stiff hinges make plain Newton steps overshoot whenever one unloads.
    algorithm {*}[expr {$linear ? "Linear -factorOnce" : "NewtonLineSearch -type Bisection -tol 0.3 -maxIter 40 -minEta 1e-6 -maxEta 1"}]
    integrator Newmark 0.5 0.25
    analysis Transient
    rayleigh [lindex $damping 1] 0 [lindex $damping 2] 0
    if {[lindex $damping 0] > 0} {
        eigen $eigensolver $modes
        modalDampingQ [lindex $damping 0]
    }
    foreach record $records {
        lassign $record axis interval values
        timeSeries Path [expr {10 + $axis}] -dt $interval -values $values -factor 9.80665
        pattern UniformExcitation [expr {10 + $axis}] $axis -accel [expr {10 + $axis}]
    }
    set peaks $rest
    for {set i 0} {$i < $steps} {incr i} {
        step $dt 0
        set peaks [lmap a $peaks b [sway] { lmap x $a y $b { expr {max($x, abs($y))} } }]
    }
    show history $id $peaks $rest
}
puts done
