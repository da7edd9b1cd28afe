export default function Shell({ children }) {
  return (
    <html lang="en">
      <body className="max-w-md p-4">{children}</body>
    </html>
  );
}
