# Window
