import { z } from 'zod';

// The content security policy forbids eval, which zod would try when the first schema is made.
z.config({ jitless: true });
