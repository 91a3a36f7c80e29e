# Railway
