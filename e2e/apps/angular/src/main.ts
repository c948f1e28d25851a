import { Component } from "@angular/core";
import { bootstrapApplication } from "@angular/platform-browser";
import { OrderStatusHelpers } from "./order";

@Component({
  selector: "app-root",
  template: `<output>{{ statuses.label(statuses.parse("shipped")) }}</output>`,
})
export class App {
  protected readonly statuses = OrderStatusHelpers;
}

bootstrapApplication(App);
