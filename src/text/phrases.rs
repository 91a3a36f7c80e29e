//! Sentences about the railway.
