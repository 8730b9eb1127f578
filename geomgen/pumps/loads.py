"""The forces on a pump's rotor, with that of the inlet pressure."""

import numpy as np

from geomgen.pumps.protocol import Pump
from geomgen.pumps.suction import running_pressure
from hydraulics.machine import Points
from hydraulics.thrust import Force, shaft_end_thrust


def end_thrust(pump: Pump) -> float:
    """Return the force in N of the inlet pressure on the shaft's end, positive to the suction."""
    npsh = float(pump.characteristic.at(np.array(pump.spec.duty.flow)).npsh)
    return shaft_end_thrust(running_pressure(pump.spec, npsh), pump.shaft_diameter, pump.duty.eyes)


def rotor_forces(pump: Pump, points: Points) -> tuple[Force, Force, Force]:
    """Return the whole axial force, and the steady and the unsteady radial one."""
    (axial, steady, unsteady), end = pump.thrusts(points), end_thrust(pump)
    return Force(axial.value + end, axial.low + end, axial.high + end), steady, unsteady
