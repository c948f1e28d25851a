import enumsmith from "enumsmith/vite";

export default { plugins: [enumsmith()] };
