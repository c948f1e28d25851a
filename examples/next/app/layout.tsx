import type { Metadata } from "next";
import type { ReactElement, ReactNode } from "react";
import "./style.css";

export const metadata: Metadata = { title: "enumsmith with Next" };

export default function Layout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en">
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body>{children}</body>
    </html>
  );
}
