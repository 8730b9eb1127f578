"""The type of the arrays that the hydraulics pass around."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
