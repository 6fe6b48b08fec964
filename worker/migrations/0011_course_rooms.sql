-- How many have joined with the code, and the bytes set aside for them, since someone last made room.
ALTER TABLE courses ADD COLUMN joins INTEGER NOT NULL DEFAULT 0;
ALTER TABLE courses ADD COLUMN taken INTEGER NOT NULL DEFAULT 0;
