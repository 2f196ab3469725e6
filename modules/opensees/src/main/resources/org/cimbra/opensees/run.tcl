# A model from Cimbra for OpenSees, in newtons, metres and seconds. Run: OpenSees FILE.tcl [SYSTEM]
# It prints "period N T", "static CASE STORY UX UY" and "history CASE STORY UX UY" with peaks, and "done" at its end.
# OpenSees exits with 0 after an error, so look for that last line.
set solver [expr {[llength $argv] > 0 ? [lindex $argv 0] : "UmfPack"}]

# MODEL

proc prepare {} {
    wipeAnalysis
    constraints Transformation
    numberer RCM
    system $::solver
    test NormDispIncr 1e-8 60
}

proc press {pattern loads method} {
    timeSeries Constant $pattern
    pattern Plain $pattern $pattern [join [lmap row $loads {concat load $row}] "\n"]
    prepare
    algorithm $method
    integrator LoadControl 0
    analysis Static
    if {[analyze 1] != 0} { error "a static case did not converge" }
}

proc start {build loads} {
    wipe
    $build
    if {[llength $loads] > 0} { press 1 $loads Newton }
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
foreach case $statics {
    press 2 [lindex $case 2] [expr {[llength $softening] > 0 ? "Newton" : "Linear"}]
    show static [lindex $case 0] [sway] $before
    remove loadPattern 2
    remove timeSeries 2
}
foreach case $secondOrder {
    start [lindex $case 1] [lindex $case 2]
    show static [lindex $case 0] [sway] $rest
}
foreach case $histories {
    lassign $case id build loads records dt steps damping linear
    start $build $loads
    if {$linear} { algorithm Linear -factorOnce } else { algorithm KrylovNewton }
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
