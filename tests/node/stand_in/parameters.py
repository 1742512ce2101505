"""Each firmware's parameters with their defaults. An `int` here is an integer there."""

from .settings import Refused

ARDUPILOT = {
    "MAV_SYSID": 1,
    "MAV_GCS_SYSID": 255,
    "BATT_FS_LOW_ACT": 0,
    "BATT_FS_CRT_ACT": 0,
    "FENCE_ENABLE": 0,
    "FENCE_ACTION": 1,
    "FS_EKF_ACTION": 1,
    "FS_EKF_THRESH": 0.8,
    "FS_GCS_ENABLE": 0,
    "FS_GCS_TIMEOUT": 5.0,
    "FS_THR_ENABLE": 1,
    "GUID_OPTIONS": 0,
}
ARDUCOPTER = ARDUPILOT | {
    "ANGLE_MAX": 3000,
    "ATC_SLEW_YAW": 6000.0,
    "AVD_ENABLE": 0,
    "DISARM_DELAY": 10,
    "FENCE_AUTOENABLE": 0,
    "FS_DR_ENABLE": 2,
    "FS_DR_TIMEOUT": 30,
    "FS_OPTIONS": 16,
    "GUID_TIMEOUT": 3.0,
    "LAND_ALT_LOW": 1000,
    "LAND_SPEED": 50,
    "LAND_SPEED_HIGH": 0,
    "PSC_ANGLE_MAX": 0.0,
    "PSC_JERK_XY": 5.0,
    "PSC_JERK_Z": 5.0,
    "PSC_POSXY_P": 1.0,
    "PSC_VELXY_P": 2.0,
    "RTL_ALT": 1500,
    "WPNAV_ACCEL": 250.0,
    "WPNAV_ACCEL_Z": 100.0,
    "WPNAV_SPEED": 1000.0,
    "WPNAV_SPEED_DN": 150.0,
    "WPNAV_SPEED_UP": 250.0,
}
ARDUROVER = ARDUPILOT | {
    "ATC_ACCEL_MAX": 1.0,
    "ATC_DECEL_MAX": 0.0,
    "ATC_STR_ACC_MAX": 120.0,
    "ATC_STR_RAT_MAX": 120.0,
    "ATC_TURN_MAX_G": 0.6,
    "CRUISE_SPEED": 2.0,
    "FS_ACTION": 2,
    "FS_CRASH_CHECK": 0,
    "FS_OPTIONS": 0,
    "FS_TIMEOUT": 1.5,
    "GUID_TIMEOUT": 3.0,
    "WP_SPEED": 2.0,
}
PX4 = {
    "MAV_SYS_ID": 1,
    "COM_ACT_FAIL_ACT": 0,
    "COM_DISARM_LAND": 2.0,
    "COM_DISARM_PRFLT": 10.0,
    "COM_DLL_EXCEPT": 0,
    "COM_DL_LOSS_T": 10,
    "COM_FAIL_ACT_T": 5.0,
    "COM_FLTT_LOW_ACT": 3,
    "COM_FLT_TIME_MAX": -1,
    "COM_IMB_PROP_ACT": 0,
    "COM_LOW_BAT_ACT": 0,
    "COM_OBL_RC_ACT": 0,
    "COM_OF_LOSS_T": 1.0,
    "COM_POS_LOW_ACT": 3,
    "COM_POS_LOW_EPH": -1.0,
    "COM_RCL_EXCEPT": 0,
    "COM_RC_IN_MODE": 3,
    "COM_RC_LOSS_T": 0.5,
    "COM_RC_OVERRIDE": 1,
    "COM_SPOOLUP_TIME": 1.0,
    "COM_TAKEOFF_ACT": 0,
    "COM_WIND_MAX": -1.0,
    "COM_WIND_MAX_ACT": 0,
    "GF_ACTION": 2,
    "NAV_DLL_ACT": 0,
    "NAV_RCL_ACT": 2,
    "NAV_TRAFF_AVOID": 1,
}
PX4_COPTER = PX4 | {
    "MC_YAWRATE_MAX": 200.0,
    "MIS_TAKEOFF_ALT": 2.5,
    "MPC_ACC_DOWN_MAX": 3.0,
    "MPC_ACC_HOR": 3.0,
    "MPC_ACC_HOR_MAX": 5.0,
    "MPC_ACC_UP_MAX": 4.0,
    "MPC_JERK_AUTO": 4.0,
    "MPC_JERK_MAX": 8.0,
    "MPC_LAND_ALT2": 5.0,
    "MPC_LAND_SPEED": 0.7,
    "MPC_TILTMAX_AIR": 45.0,
    "MPC_TKO_RAMP_T": 3.0,
    "MPC_TKO_SPEED": 1.5,
    "MPC_XY_CRUISE": 5.0,
    "MPC_XY_P": 0.95,
    "MPC_XY_VEL_MAX": 12.0,
    "MPC_XY_VEL_P_ACC": 1.8,
    "MPC_Z_VEL_MAX_DN": 1.5,
    "MPC_Z_VEL_MAX_UP": 3.0,
    "MPC_Z_V_AUTO_DN": 1.5,
    "NAV_MC_ALT_RAD": 0.8,
    "RTL_RETURN_ALT": 30.0,
}
# The limits are those of a rover that has been set up: with PX4's own it would not drive.
PX4_ROVER = PX4 | {
    "NAV_ACC_RAD": 0.5,
    "RD_TRANS_DRV_TRN": 0.174533,
    "RD_TRANS_TRN_DRV": 0.0872665,
    "RO_ACCEL_LIM": 3.0,
    "RO_DECEL_LIM": 3.0,
    "RO_SPEED_LIM": 2.0,
    "RO_YAW_RATE_LIM": 120.0,
}
DEFAULTS = {
    "arducopter": ARDUCOPTER,
    "ardurover": ARDUROVER,
    "px4-copter": PX4_COPTER,
    "px4-rover": PX4_ROVER,
}

# ArduCopter 4.7's name for each, and how many of the old unit make the new one.
RENAMED = {
    "ANGLE_MAX": ("ATC_ANGLE_MAX", 100),
    "ATC_SLEW_YAW": ("ATC_RATE_WPY_MAX", 100),
    "LAND_ALT_LOW": ("LAND_ALT_LOW_M", 100),
    "LAND_SPEED": ("LAND_SPD_MS", 100),
    "LAND_SPEED_HIGH": ("LAND_SPD_HIGH_MS", 100),
    "PSC_JERK_XY": ("PSC_JERK_NE", 1),
    "PSC_JERK_Z": ("PSC_JERK_D", 1),
    "PSC_POSXY_P": ("PSC_NE_POS_P", 1),
    "PSC_VELXY_P": ("PSC_NE_VEL_P", 1),
    "RTL_ALT": ("RTL_ALT_M", 100),
    "WPNAV_ACCEL": ("WP_ACC", 100),
    "WPNAV_ACCEL_Z": ("WP_ACC_Z", 100),
    "WPNAV_SPEED": ("WP_SPD", 100),
    "WPNAV_SPEED_DN": ("WP_SPD_DN", 100),
    "WPNAV_SPEED_UP": ("WP_SPD_UP", 100),
}


class Parameters:
    """Indexed by the names above. `listed` and `set` use the names that the link sees."""

    def __init__(self, settings):
        self._firmware = settings.firmware
        self._values = dict(DEFAULTS[settings.firmware])
        self._names = {}
        for name in self._values:
            public, scale = RENAMED.get(name, (name, 1)) if settings.renamed else (name, 1)
            self._names[public] = (name, scale)
            if public != name:
                self._values[name] = float(self._values[name])
        # Rover has its time-out as a parameter only in versions after 4.7.
        self._hidden = {"GUID_TIMEOUT"} if settings.firmware == "ardurover" else set()
        self.set("MAV_SYSID" if "MAV_SYSID" in self._values else "MAV_SYS_ID", settings.system_id)
        for name, value in settings.parameters.items():
            self.set(name, value)

    def __getitem__(self, name):
        return self._values[name]

    def listed(self):
        return {
            public: self._values[name] / scale if scale != 1 else self._values[name]
            for public, (name, scale) in self._names.items()
            if public not in self._hidden
        }

    def set(self, public, value):
        """None hides it from the link, as a version that lacks it would."""
        if public not in self._names:
            raise Refused(f"{self._firmware} has no parameter {public}")
        if value is None:
            self._hidden.add(public)
            return
        name, scale = self._names[public]
        self._values[name] = type(self._values[name])(value * scale)
        self._hidden.discard(public)
